package org.quadkit.formats.archive;

import java.io.IOException;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.channels.SeekableByteChannel;

/**
 * Tells how large a 7z's directory is once unpacked. Commons Compress loads all of it before it checks its memory
 * limit.
 */
final class SevenZipDirectory {
    private static final int HEADER_SIZE = 32;
    private static final int MAX_DESCRIPTION_BYTES = 1024;

    // Property IDs and a coder flag of the 7z format.
    private static final int PACKED_DIRECTORY = 0x17;
    private static final int CHECKSUMS = 0x0a;
    private static final int UNPACKED_SIZES = 0x0c;
    private static final int HAS_PROPERTIES = 0x20;

    private SevenZipDirectory() {}

    /** In bytes; 0 for a layout that no archiver writes, which is left for the library to judge. */
    static long size(SeekableByteChannel channel) throws IOException {
        try {
            ByteBuffer header = ChannelSlice.bytes(channel, 0, HEADER_SIZE);
            long offset = header.getLong(12);
            long length = header.getLong(20);
            if (offset < 0 || offset > channel.size() || length < 0 || length > channel.size()) {
                return 0;
            }
            ByteBuffer in =
                    ChannelSlice.bytes(channel, HEADER_SIZE + offset, (int) Math.min(length, MAX_DESCRIPTION_BYTES));
            return in.get() == PACKED_DIRECTORY ? unpackedSize(in) : length;
        } catch (BufferUnderflowException | IndexOutOfBoundsException cutOff) {
            return 0;
        }
    }

    /** The unpacked size of an encoded header, which is one stream through a chain of coders. */
    private static long unpackedSize(ByteBuffer in) {
        // The PackInfo ID, the pack position, the number of streams, the Size ID, and the size.
        skipVarints(in, 5);
        if (in.get() == CHECKSUMS) {
            skipBytes(in, 1 + Integer.BYTES + 1);
        }
        // The UnpackInfo and Folder IDs, the number of folders (coder chains), and the External flag.
        skipVarints(in, 4);
        long coders = readVarint(in);
        for (long i = 0; i < coders; i++) {
            int flags = in.get();
            skipBytes(in, flags & 0xf);
            skipBytes(in, (flags & HAS_PROPERTIES) == 0 ? 0 : readVarint(in));
        }
        // The bind pairs, which connect each coder to the next.
        skipVarints(in, 2 * (coders - 1));
        long largest = 0;
        if (in.get() == UNPACKED_SIZES) {
            for (long i = 0; i < coders; i++) {
                largest = Math.max(largest, readVarint(in));
            }
        }
        return largest;
    }

    /**
     * Reads 7z's variable-length integer. The first byte's leading ones count the little-endian bytes that follow, and
     * its remaining bits are the most significant.
     */
    private static long readVarint(ByteBuffer in) {
        int first = in.get() & 0xff;
        int more = Integer.numberOfLeadingZeros(~(first << 24));
        long value = (long) (first & (0x7f >> more)) << (Byte.SIZE * more);
        for (int i = 0; i < more; i++) {
            value |= (in.get() & 0xffL) << (Byte.SIZE * i);
        }
        return value;
    }

    private static void skipVarints(ByteBuffer in, long count) {
        for (long i = 0; i < count; i++) {
            readVarint(in);
        }
    }

    private static void skipBytes(ByteBuffer in, long count) {
        for (long i = 0; i < count; i++) {
            in.get();
        }
    }
}
