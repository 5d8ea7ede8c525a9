package org.quadkit.formats.archive;

import static java.nio.ByteOrder.LITTLE_ENDIAN;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.base.CharMatcher;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.SeekableByteChannel;
import java.nio.charset.Charset;
import java.util.zip.CRC32;
import org.jspecify.annotations.Nullable;

/**
 * What a ZIP says of one file: in its central directory, or in the local header before the file's data.
 *
 * @param rawName undecoded, one byte per char
 * @param unicodeName from Info-ZIP's extra field, if there is one that belongs to this name
 * @param offset of the local header
 * @param length of this header, with its name and extra fields
 */
record ZipHeader(
        boolean hasSignature, String rawName, @Nullable String unicodeName, ZipData data, long offset, int length) {
    static final int CENTRAL = 0x02014b50;
    static final int CENTRAL_SIZE = 46;
    static final int LOCAL = 0x04034b50;
    static final int LOCAL_SIZE = 30;

    private static final int USUAL_LOCAL_SIZE = 192;
    private static final int ZIP64_FIELD = 1;
    private static final int UNICODE_NAME_FIELD = 0x7075;
    private static final long IN_ZIP64_FIELD = 0xffffffffL;
    private static final int MAX_METHOD = 99;
    private static final CharMatcher CONTROL = CharMatcher.inRange('\0', '\u001f');

    /** The record at {@code at}, or null if it runs past the directory's end. */
    static @Nullable ZipHeader central(ByteBuffer directory, int at) {
        if (directory.limit() - at < CENTRAL_SIZE) {
            return null;
        }
        int nameLength = directory.getChar(at + 28);
        int extraLength = directory.getChar(at + 30);
        int length = CENTRAL_SIZE + nameLength + extraLength + directory.getChar(at + 32);
        if (directory.limit() - at < length) {
            return null;
        }
        ByteBuffer record = slice(directory, at, length);
        return parse(
                record.getInt(0) == CENTRAL,
                slice(record, 8, 20),
                slice(record, CENTRAL_SIZE, nameLength),
                slice(record, CENTRAL_SIZE + nameLength, extraLength),
                Integer.toUnsignedLong(record.getInt(42)),
                length);
    }

    /** Whatever lies at {@code offset}, or null if the file ends first. */
    static @Nullable ZipHeader local(SeekableByteChannel channel, long offset) throws IOException {
        ByteBuffer header = ChannelSlice.bytes(channel, offset, USUAL_LOCAL_SIZE);
        if (header.limit() < LOCAL_SIZE) {
            return null;
        }
        int nameLength = header.getChar(26);
        int extraLength = header.getChar(28);
        int length = LOCAL_SIZE + nameLength + extraLength;
        if (length > header.limit()) {
            header = ChannelSlice.bytes(channel, offset, length);
        }
        if (length > header.limit()) {
            return null;
        }
        return parse(
                header.getInt(0) == LOCAL,
                slice(header, 6, 20),
                slice(header, LOCAL_SIZE, nameLength),
                slice(header, LOCAL_SIZE + nameLength, extraLength),
                offset,
                length);
    }

    /** {@code common} has the fields that both kinds of header share, from the flags to the size. */
    private static ZipHeader parse(
            boolean hasSignature, ByteBuffer common, ByteBuffer name, ByteBuffer extra, long offset, int length) {
        ByteBuffer zip64 = field(extra, ZIP64_FIELD);
        long size = orZip64(Integer.toUnsignedLong(common.getInt(16)), zip64);
        long packedSize = orZip64(Integer.toUnsignedLong(common.getInt(12)), zip64);
        var data = new ZipData(common.getChar(0), common.getChar(2), common.getInt(8), packedSize, size);
        return new ZipHeader(
                hasSignature,
                new String(name.array(), name.arrayOffset(), name.limit(), ISO_8859_1),
                unicodeName(name, field(extra, UNICODE_NAME_FIELD)),
                data,
                orZip64(offset, zip64),
                length);
    }

    private static long orZip64(long value, ByteBuffer zip64) {
        return value == IN_ZIP64_FIELD && zip64.remaining() >= Long.BYTES ? zip64.getLong() : value;
    }

    /** The field has a version, the checksum of the name that it stands for, and the text. */
    private static @Nullable String unicodeName(ByteBuffer name, ByteBuffer field) {
        if (field.limit() <= 1 + Integer.BYTES) {
            return null;
        }
        var checksum = new CRC32();
        checksum.update(name.duplicate());
        return field.getInt(1) == (int) checksum.getValue()
                ? UTF_8.decode(field.position(1 + Integer.BYTES)).toString()
                : null;
    }

    /** The extra field with that ID; empty if there is none. */
    private static ByteBuffer field(ByteBuffer extra, int id) {
        for (int at = 0; at + 4 <= extra.limit(); at += 4 + extra.getChar(at + 2)) {
            if (extra.getChar(at) == id) {
                return slice(extra, at + 4, Math.min(extra.getChar(at + 2), extra.limit() - at - 4));
            }
        }
        return slice(extra, 0, 0);
    }

    private static ByteBuffer slice(ByteBuffer bytes, int at, int length) {
        return bytes.slice(at, length).order(LITTLE_ENDIAN);
    }

    String name() {
        return unicodeName != null ? unicodeName : Names.fromDos(rawName);
    }

    /** For a local header: the offset of the file's data. */
    long dataStart() {
        return offset + length;
    }

    /** Distinguishes a real header from bytes of a program or of compressed data that happen to match its signature. */
    boolean isPlausible() {
        return hasSignature && data.method() <= MAX_METHOD && !rawName.isEmpty() && CONTROL.matchesNoneOf(rawName);
    }

    /**
     * Compares this central directory record's name with a local header's. Some Windows archivers use the OEM code page
     * in the first and the ANSI code page in the second.
     */
    boolean namesSameFileAs(ZipHeader local) {
        if (unicodeName != null && local.unicodeName != null) {
            return unicodeName.equals(local.unicodeName);
        }
        String own = rawName.replace('\\', '/');
        String other = local.rawName.replace('\\', '/');
        return own.equals(other)
                || decode(own, "IBM850").equals(decode(other, "windows-1252"))
                || decode(own, "IBM866").equals(decode(other, "windows-1251"));
    }

    private static String decode(String raw, String charset) {
        return new String(raw.getBytes(ISO_8859_1), Charset.forName(charset));
    }
}
