package org.quadkit.formats.internal.tar;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import com.google.common.primitives.Longs;
import java.nio.ByteBuffer;

/** The block before each file in a tar, in the forms of V7, POSIX and GNU. Its names are raw: one byte per char. */
public final class TarHeader {
    public static final int SIZE = 512;

    private static final int NAME_SIZE = 100;
    private static final int LENGTH_AT = 124;
    private static final int LENGTH_SIZE = 12;
    private static final int CHECKSUM_AT = 148;
    private static final int CHECKSUM_SIZE = 8;
    private static final int TYPE_AT = 156;
    private static final int LINK_AT = 157;
    private static final int MAGIC_AT = 257;
    private static final int FOLDER_AT = 345;
    private static final int FOLDER_SIZE = 155;

    private final byte[] block;

    /** Of the first {@link #SIZE} bytes. */
    public TarHeader(byte[] block) {
        this.block = block;
    }

    /** Whether it is complete and matches its checksum, which old programs summed as signed bytes. */
    public boolean isValid() {
        if (block.length < SIZE) {
            return false;
        }
        long unsigned = 0;
        long signed = 0;
        for (int i = 0; i < SIZE; i++) {
            int value = i >= CHECKSUM_AT && i < CHECKSUM_AT + CHECKSUM_SIZE ? ' ' : block[i];
            unsigned += value & 0xff;
            signed += value;
        }
        long stored = octal(CHECKSUM_AT, CHECKSUM_SIZE);
        return stored > 0 && (stored == unsigned || stored == signed);
    }

    public String name() {
        // Only POSIX has the prefix field: GNU's magic is "ustar " with a space, and it keeps times there.
        String folder = text(MAGIC_AT, 6).equals("ustar") ? text(FOLDER_AT, FOLDER_SIZE) : "";
        return (folder.isEmpty() ? "" : folder + "/") + text(0, NAME_SIZE);
    }

    public String linkName() {
        return text(LINK_AT, NAME_SIZE);
    }

    public char type() {
        return (char) (block[TYPE_AT] & 0xff);
    }

    /** The bytes that follow, without their padding; negative if the field holds no such number. */
    public long length() {
        // GNU writes sizes of 8 GiB and more in base 256.
        return block[LENGTH_AT] < 0
                ? ByteBuffer.wrap(block).getLong(LENGTH_AT + LENGTH_SIZE - Long.BYTES)
                : octal(LENGTH_AT, LENGTH_SIZE);
    }

    private long octal(int at, int size) {
        Long value = Longs.tryParse("0" + text(at, size).trim(), 8);
        return value == null ? -1 : value;
    }

    private String text(int at, int size) {
        int length = 0;
        while (length < size && block[at + length] != 0) {
            length++;
        }
        return new String(block, at, length, ISO_8859_1);
    }
}
