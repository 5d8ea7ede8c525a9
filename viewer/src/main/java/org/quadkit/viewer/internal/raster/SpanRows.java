package org.quadkit.viewer.internal.raster;

import java.util.Arrays;
import org.quadkit.viewer.internal.geometry.Projection;

/**
 * A band's rows, each divided into spans that have an owner. One bit set marks each span's first pixel, so that a bit
 * scan finds the span at any pixel. Another is a coverage mask of the pixels that are not {@link #BACKGROUND}.
 */
final class SpanRows {
    static final int BACKGROUND = 0;
    /** Owns what lies outside the window that is being drawn. */
    static final int BLOCKED = 1;

    private int width;
    /** Words per row, with room for a sentinel span at column {@code width}. */
    private int words;

    private long[] starts = {};
    private long[] covered = {};
    /** Meaningful only at a span's first pixel. */
    private int[] owners = {};

    /** Gives every row to one owner. */
    void reset(int newWidth, int owner) {
        if (newWidth != width) {
            width = newWidth;
            words = width / Long.SIZE + 1;
            starts = new long[Projection.BAND_ROWS * words];
            covered = new long[starts.length];
            owners = new int[starts.length * Long.SIZE];
        }
        Arrays.fill(starts, 0);
        Arrays.fill(covered, owner == BACKGROUND ? 0 : -1);
        for (int row = 0; row < Projection.BAND_ROWS; row++) {
            mark(offset(row, 0), owner);
            mark(offset(row, width), BLOCKED);
        }
    }

    /**
     * Makes background of a window in rows that are all blocked. Runs that touch become one span, so that a sky behind
     * many small surfaces is shaded in long runs.
     */
    void open(Runs window, int top) {
        for (int run = 0; run < window.size(); run++) {
            int start = offset(window.y(run) - top, 0);
            setBits(covered, start + window.from(run), start + window.to(run), 0);
        }
        // Each row ends with its covered sentinel.
        long previous = 1;
        for (int word = 0; word < covered.length; word++) {
            long bits = covered[word];
            for (long changes = bits ^ ((bits << 1) | previous); changes != 0; changes &= changes - 1) {
                int bit = Long.numberOfTrailingZeros(changes);
                mark((word << 6) + bit, (bits >>> bit & 1) == 0 ? BACKGROUND : BLOCKED);
            }
            previous = bits >>> 63;
        }
    }

    /** A pixel's offset within the band, which is how the other methods address pixels. */
    int offset(int row, int x) {
        return row * words * Long.SIZE + x;
    }

    int ownerOfSpanAt(int start) {
        return owners[start];
    }

    /** The first pixel of the span that holds {@code offset}. */
    int spanStart(int offset) {
        int word = offset >> 6;
        long bits = starts[word] & (-1L >>> ~offset);
        while (bits == 0) {
            bits = starts[--word];
        }
        return (word << 6) + 63 - Long.numberOfLeadingZeros(bits);
    }

    /** The first pixel of the span after the one that holds {@code offset}. */
    int spanEnd(int offset) {
        int word = offset >> 6;
        long bits = starts[word] & (-2L << offset);
        while (bits == 0) {
            bits = starts[++word];
        }
        return (word << 6) + Long.numberOfTrailingZeros(bits);
    }

    /** The first background pixel from {@code from}; {@code to} or more if there is none before that. */
    int firstFree(int from, int to) {
        int word = from >> 6;
        long free = ~covered[word] & (-1L << from);
        while (free == 0) {
            if (++word << 6 >= to) {
                return to;
            }
            free = ~covered[word];
        }
        return (word << 6) + Long.numberOfTrailingZeros(free);
    }

    /** Gives {@code owner} what is still background from {@code from} up to {@code to}; returns how many pixels. */
    int fillGaps(int from, int to, int owner) {
        int filled = 0;
        for (int start = firstFree(from, to); start < to; ) {
            int gapEnd = spanEnd(start);
            int end = Math.min(to, gapEnd);
            if (end < gapEnd) {
                mark(end, BACKGROUND);
            }
            mark(start, owner);
            setBits(covered, start, end, -1);
            filled += end - start;
            start = end < to ? firstFree(end, to) : to;
        }
        return filled;
    }

    /** The same for pixels that are known to be background, and quicker, but the coverage mask is of no use after it. */
    void claim(int from, int to, int owner) {
        // Without a branch, which would be mispredicted: if no span begins at the end, background goes on there.
        owners[to] &= -(int) (starts[to >> 6] >>> to & 1);
        starts[to >> 6] |= 1L << to;
        mark(from, owner);
    }

    /** Gives a polygon every pixel from {@code from} up to {@code to}. */
    void assign(int from, int to, int owner) {
        int following = owners[spanStart(to)];
        setBits(starts, from, to, 0);
        mark(from, owner);
        mark(to, following);
        setBits(covered, from, to, -1);
    }

    private void mark(int offset, int owner) {
        starts[offset >> 6] |= 1L << offset;
        owners[offset] = owner;
    }

    private static void setBits(long[] bits, int from, int to, long value) {
        int last = (to - 1) >> 6;
        long mask = -1L << from;
        for (int word = from >> 6; word < last; word++) {
            bits[word] = (bits[word] & ~mask) | (value & mask);
            mask = -1;
        }
        mask &= -1L >>> -to;
        bits[last] = (bits[last] & ~mask) | (value & mask);
    }
}
