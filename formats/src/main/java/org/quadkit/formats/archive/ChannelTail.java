package org.quadkit.formats.archive;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.NonWritableChannelException;
import java.nio.channels.SeekableByteChannel;

/** A channel without its first bytes, for a library that expects its archive at offset 0. */
record ChannelTail(SeekableByteChannel channel, long start) implements SeekableByteChannel {
    @Override
    public int read(ByteBuffer into) throws IOException {
        return channel.read(into);
    }

    @Override
    public int write(ByteBuffer from) {
        throw new NonWritableChannelException();
    }

    @Override
    public SeekableByteChannel truncate(long size) {
        throw new NonWritableChannelException();
    }

    @Override
    public long position() throws IOException {
        return channel.position() - start;
    }

    @Override
    public SeekableByteChannel position(long position) throws IOException {
        channel.position(start + position);
        return this;
    }

    @Override
    public long size() throws IOException {
        return channel.size() - start;
    }

    @Override
    public boolean isOpen() {
        return channel.isOpen();
    }

    @Override
    public void close() throws IOException {
        channel.close();
    }
}
