package org.quadkit.formats.archive;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.SeekableByteChannel;
import org.apache.commons.compress.utils.BoundedArchiveInputStream;

/** A stretch of a channel that other threads are reading too. Closing it leaves the channel open. */
final class ChannelSlice extends BoundedArchiveInputStream {
    private final SeekableByteChannel channel;

    ChannelSlice(SeekableByteChannel channel, long start, long length) {
        super(start, length);
        this.channel = channel;
    }

    @Override
    protected int read(long position, ByteBuffer into) throws IOException {
        synchronized (channel) {
            return channel.position(position).read(into);
        }
    }
}
