package org.quadkit.formats.archive;

import static java.nio.ByteOrder.LITTLE_ENDIAN;

import com.google.common.primitives.Longs;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.SeekableByteChannel;
import org.apache.commons.compress.utils.BoundedArchiveInputStream;
import org.apache.commons.io.IOUtils;
import org.quadkit.formats.FormatException;

/** A byte range of a channel that is shared between threads. Closing it leaves the channel open. */
final class ChannelSlice extends BoundedArchiveInputStream {
    private final SeekableByteChannel channel;

    ChannelSlice(SeekableByteChannel channel, long start, long length) {
        super(start, length);
        this.channel = channel;
    }

    /** A slice that is checked against the channel's size. Errors call it {@code part} of {@code file}. */
    static ChannelSlice within(SeekableByteChannel channel, String file, String part, long start, long length)
            throws IOException {
        long end = channel.size();
        if (length > 0 && length > end - start) {
            throw new FormatException(
                    file,
                    part + ", offset 0x" + Long.toHexString(start),
                    "needs " + length + " bytes, but the file ends at 0x" + Long.toHexString(end)
                            + " (truncated or damaged)");
        }
        return new ChannelSlice(channel, start, length);
    }

    /** Up to {@code length} bytes, little-endian: fewer where the channel ends, and none from outside it. */
    static ByteBuffer bytes(SeekableByteChannel channel, long start, int length) throws IOException {
        synchronized (channel) {
            long available = start < 0 ? 0 : Longs.constrainToRange(channel.size() - start, 0, length);
            ByteBuffer bytes = ByteBuffer.allocate((int) available).order(LITTLE_ENDIAN);
            if (available > 0) {
                IOUtils.read(channel.position(start), bytes);
            }
            return bytes.flip();
        }
    }

    @Override
    protected int read(long position, ByteBuffer into) throws IOException {
        synchronized (channel) {
            return channel.position(position).read(into);
        }
    }
}
