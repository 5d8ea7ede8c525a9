package org.quadkit.formats.bsp;

import java.nio.ByteBuffer;

/**
 * The potentially visible sets (PVS). Each leaf or cluster has a row with one bit for each of the others, least
 * significant first. Rows are run-length encoded: a zero byte is followed by a count of zero bytes. A run may overshoot
 * its row.
 */
public final class VisData {
    private final byte[] rows;

    private VisData(ByteBuffer from) {
        rows = new byte[from.remaining()];
        from.get(from.position(), rows);
    }

    /** A copy of what remains in {@code bytes}. */
    public static VisData of(ByteBuffer bytes) {
        return new VisData(bytes);
    }

    /** The number of bytes in the packed rows. */
    public int length() {
        return rows.length;
    }

    /** A copy of the packed rows; empty for a map that was not vis'ed. */
    public byte[] bytes() {
        return rows.clone();
    }
}
