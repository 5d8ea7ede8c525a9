package org.quadkit.converters.internal.color;

/** Ordered dither thresholds. */
public final class Bayer {
    private Bayer() {}

    /** From 0 to 3: also which subcolour of a Quadricolor, counted from the darkest, the pixel shows. */
    public static int of2x2(int x, int y) {
        return (((x ^ y) & 1) << 1) | (y & 1);
    }

    /** From 0 to 15. */
    public static int of4x4(int x, int y) {
        return (of2x2(x, y) << 2) | of2x2(x >> 1, y >> 1);
    }
}
