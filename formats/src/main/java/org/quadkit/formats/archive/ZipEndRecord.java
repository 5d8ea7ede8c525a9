package org.quadkit.formats.archive;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.SeekableByteChannel;
import java.util.Optional;

/**
 * A ZIP's end of central directory record, or the ZIP64 equivalent.
 *
 * @param position where the record lies, and so where the directory ends
 * @param start where the directory was found
 * @param statedStart where the record says that it is. A prefix, such as a self-extractor, may not have been counted
 * @param isSplit whether it says that the ZIP spans several files
 */
record ZipEndRecord(long position, long start, long statedStart, long statedSize, long statedCount, boolean isSplit) {
    private static final int SIGNATURE = 0x06054b50;
    private static final int SIZE = 22;
    private static final int MAX_COMMENT = 0xffff;

    /** Most ZIPs have no comment, so a short read comes first. */
    private static final int[] TAIL_SIZES = {256, SIZE + MAX_COMMENT};

    private static final int ZIP64_SIGNATURE = 0x06064b50;
    private static final int ZIP64_SIZE = 56;
    private static final int LOCATOR_SIGNATURE = 0x07064b50;
    private static final int LOCATOR_SIZE = 20;

    /** The last record that leads to a directory. */
    static Optional<ZipEndRecord> find(SeekableByteChannel channel) throws IOException {
        for (int tailSize : TAIL_SIZES) {
            long tailStart = Math.max(0, channel.size() - tailSize);
            ByteBuffer tail = ChannelSlice.bytes(channel, tailStart, tailSize);
            for (int at = tail.limit() - SIZE; at >= 0; at--) {
                Optional<ZipEndRecord> end =
                        tail.getInt(at) == SIGNATURE ? read(channel, tailStart + at) : Optional.empty();
                if (end.isPresent()) {
                    return end;
                }
            }
        }
        return Optional.empty();
    }

    private static Optional<ZipEndRecord> read(SeekableByteChannel channel, long position) throws IOException {
        ByteBuffer locator = ChannelSlice.bytes(channel, position - LOCATOR_SIZE, LOCATOR_SIZE);
        if (locator.limit() == LOCATOR_SIZE && locator.getInt(0) == LOCATOR_SIGNATURE) {
            for (long at : new long[] {position - LOCATOR_SIZE - ZIP64_SIZE, locator.getLong(8)}) {
                ByteBuffer wide = ChannelSlice.bytes(channel, at, ZIP64_SIZE);
                if (wide.limit() == ZIP64_SIZE && wide.getInt(0) == ZIP64_SIGNATURE) {
                    return locate(
                            channel, at, wide.getLong(48), wide.getLong(40), wide.getLong(32), wide.getInt(16) != 0);
                }
            }
        }
        ByteBuffer end = ChannelSlice.bytes(channel, position, SIZE);
        return locate(
                channel,
                position,
                Integer.toUnsignedLong(end.getInt(16)),
                Integer.toUnsignedLong(end.getInt(12)),
                end.getChar(10),
                end.getChar(4) != 0);
    }

    private static Optional<ZipEndRecord> locate(
            SeekableByteChannel channel, long position, long offset, long size, long count, boolean isSplit)
            throws IOException {
        if (position == 0 && size == 0 && count == 0) {
            return Optional.of(new ZipEndRecord(0, 0, 0, 0, 0, isSplit));
        }
        for (long start : new long[] {position - size, offset}) {
            ByteBuffer first = ChannelSlice.bytes(channel, start, Integer.BYTES);
            if (start < position && first.limit() == Integer.BYTES && first.getInt(0) == ZipHeader.CENTRAL) {
                return Optional.of(new ZipEndRecord(position, start, offset, size, count, isSplit));
            }
        }
        return Optional.empty();
    }

    /** Archivers without ZIP64 let the count wrap. */
    boolean counts(int records) {
        return statedCount == records || statedCount == (records & 0xffff);
    }
}
