package org.quadkit.formats.archive;

import static java.nio.ByteOrder.LITTLE_ENDIAN;

import com.google.common.io.ByteStreams;
import com.google.common.primitives.Longs;
import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.nio.ByteBuffer;
import java.nio.channels.SeekableByteChannel;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.Inflater;
import java.util.zip.InflaterInputStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveInputStream;
import org.apache.commons.compress.compressors.deflate64.Deflate64CompressorInputStream;
import org.quadkit.formats.FileKind;
import org.quadkit.formats.FormatException;
import org.quadkit.formats.internal.Heap;
import org.quadkit.formats.internal.Unsupported;
import org.tukaani.xz.LZMAInputStream;

/** How a file of a ZIP is packed, and what it must unpack to. */
record ZipData(int flags, int method, int crc, long packedSize, long size) {
    private static final int ENCRYPTED = 1;
    private static final int HAS_DESCRIPTOR = 8;

    private static final int STORED = 0;
    private static final int SHRUNK = 1;
    private static final int IMPLODED = 6;
    private static final int DEFLATED = 8;
    private static final int DEFLATE64 = 9;
    private static final int BZIP2 = 12;
    private static final int LZMA = 14;
    private static final int XZ = 95;

    private static final int MAX_BUFFER = 1 << 16;
    private static final int LZMA_HEADER_SIZE = 9;

    /** For a local header: whether checksum and sizes are in a data descriptor after the data instead. */
    boolean hasDescriptor() {
        return (flags & HAS_DESCRIPTOR) != 0;
    }

    ZipData withSizes(int newCrc, long newPackedSize, long newSize) {
        return new ZipData(flags & ~HAS_DESCRIPTOR, method, newCrc, newPackedSize, newSize);
    }

    /**
     * Compares this central directory record with its local header. A streaming archiver leaves checksum and sizes out
     * of the latter.
     */
    boolean agreesWith(ZipData local) {
        boolean statesSizes = !local.hasDescriptor() && (local.crc != 0 || local.packedSize != 0 || local.size != 0);
        return method == local.method
                && (flags & ENCRYPTED) == (local.flags & ENCRYPTED)
                && (!statesSizes || (crc == local.crc && packedSize == local.packedSize && size == local.size));
    }

    /**
     * Whether the sizes and checksum are consistent. An empty file is never unpacked, so its checksum is tested here.
     */
    boolean isPossible() {
        return packedSize >= 0 && size >= 0 && (size > 0 || crc == 0);
    }

    /** The content, whose checksum is compared as its last byte goes by. */
    InputStream open(String entryLocation, SeekableByteChannel channel, long start) throws IOException {
        if ((flags & ENCRYPTED) != 0) {
            throw Unsupported.of(entryLocation, "is encrypted, which is unsupported");
        }
        return new Verified(
                entryLocation,
                unpack(entryLocation, ChannelSlice.within(channel, entryLocation, "its data", start, packedSize)));
    }

    /** Unpacks the data to test its size and checksum. */
    boolean isIntact(SeekableByteChannel channel, long start) {
        try (InputStream in = open("", channel, start)) {
            return isPossible() && ByteStreams.exhaust(ByteStreams.limit(in, size)) == size;
        } catch (IOException | RuntimeException damaged) {
            return false;
        }
    }

    private InputStream unpack(String entryLocation, InputStream packed) throws IOException {
        return switch (method) {
            case STORED -> packed;
            case DEFLATED -> inflate(packed);
            case DEFLATE64 -> new Deflate64CompressorInputStream(new BufferedInputStream(packed));
            case BZIP2 -> CompressedStreams.single(FileKind.BZIP2, new BufferedInputStream(packed));
            case XZ -> CompressedStreams.single(FileKind.XZ, new BufferedInputStream(packed));
            case LZMA -> lzma(entryLocation, new BufferedInputStream(packed));
            case SHRUNK, IMPLODED -> unshrinkOrExplode(new BufferedInputStream(packed));
            default -> throw Unsupported.of(entryLocation, "uses ZIP method " + method + ", which is unsupported");
        };
    }

    private InputStream inflate(InputStream packed) {
        // Without zlib's wrapper, Inflater may ask for one byte past the end.
        var padded = new SequenceInputStream(packed, new ByteArrayInputStream(new byte[1]));
        return new InflaterInputStream(
                padded, new Inflater(true), (int) Longs.constrainToRange(packedSize, 1, MAX_BUFFER)) {
            @Override
            public void close() {
                inf.end();
            }
        };
    }

    /** The header has the SDK's version, the length of the properties, and those. */
    private InputStream lzma(String entryLocation, InputStream packed) throws IOException {
        ByteBuffer header = ByteBuffer.wrap(packed.readNBytes(LZMA_HEADER_SIZE)).order(LITTLE_ENDIAN);
        long dictionary = Math.min(size, Integer.toUnsignedLong(header.getInt(5)));
        Heap.require(entryLocation, "what its decompressor must hold", dictionary);
        // The stream may or may not end in a marker; with its size given, the decoder never looks.
        var in = new LZMAInputStream(packed, size, header.get(4), (int) dictionary);
        in.enableRelaxedEndCondition();
        return in;
    }

    /** Commons Compress offers these decoders only behind a ZIP reader, so it gets a ZIP of this one file. */
    private InputStream unshrinkOrExplode(InputStream packed) throws IOException {
        ByteBuffer header = ByteBuffer.allocate(ZipHeader.LOCAL_SIZE).order(LITTLE_ENDIAN);
        header.putInt(ZipHeader.LOCAL).putChar(6, (char) (flags & ~HAS_DESCRIPTOR));
        header.putChar(8, (char) method).putInt(14, crc);
        header.putInt(18, (int) packedSize).putInt(22, (int) size);
        var zip = new ZipArchiveInputStream(new SequenceInputStream(new ByteArrayInputStream(header.array()), packed));
        zip.getNextEntry();
        return zip;
    }

    private final class Verified extends CheckedInputStream {
        private final String entryLocation;
        private long remaining = size;

        Verified(String entryLocation, InputStream in) {
            super(in, new CRC32());
            this.entryLocation = entryLocation;
        }

        @Override
        public int read(byte[] into, int offset, int length) throws IOException {
            int count = super.read(into, offset, length);
            remaining -= Math.max(count, 0);
            if (remaining == 0 && (int) getChecksum().getValue() != crc) {
                throw new FormatException(entryLocation, "the content does not match its checksum (damaged)");
            }
            return count;
        }
    }
}
