package org.quadkit.formats.archive;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.SeekableByteChannel;

/** Finds where a signature stands in a channel. Searches that move forward read each byte once. */
final class SignatureSearch {
    private static final int WINDOW_SIZE = 1 << 16;

    private final SeekableByteChannel channel;
    private final int signature;
    private final int mask;
    private ByteBuffer window = ByteBuffer.allocate(0);
    private long windowStart;

    /** {@code signature} is four bytes, read as little-endian. */
    SignatureSearch(SeekableByteChannel channel, int signature) {
        this(channel, signature, -1);
    }

    /** Only the bits of {@code mask} are compared. */
    SignatureSearch(SeekableByteChannel channel, int signature, int mask) {
        this.channel = channel;
        this.signature = signature & mask;
        this.mask = mask;
    }

    /** The first offset in {@code [from, to)} at which it starts, or -1. */
    long next(long from, long to) throws IOException {
        for (long at = from; at < to; at++) {
            if (at < windowStart || at + Integer.BYTES > windowStart + window.limit()) {
                windowStart = at;
                window = ChannelSlice.bytes(channel, at, (int) Math.min(WINDOW_SIZE, to - at + Integer.BYTES));
                if (window.limit() < Integer.BYTES) {
                    return -1;
                }
            }
            if ((window.getInt((int) (at - windowStart)) & mask) == signature) {
                return at;
            }
        }
        return -1;
    }
}
