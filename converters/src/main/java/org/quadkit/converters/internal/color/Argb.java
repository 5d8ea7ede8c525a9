package org.quadkit.converters.internal.color;

/** Arithmetic on all four bytes of a colour at once. */
public final class Argb {
    /** Red and blue, or after a shift alpha and green, each with a byte to spare above it. */
    public static final int ALTERNATE = 0x00ff00ff;

    private Argb() {}

    /** The colour {@code share} 256ths of the way from one to the other. */
    public static int lerp(int from, int to, int share) {
        int rest = 256 - share;
        int low = (from & ALTERNATE) * rest + (to & ALTERNATE) * share + 0x800080;
        int high = ((from >>> 8) & ALTERNATE) * rest + ((to >>> 8) & ALTERNATE) * share + 0x800080;
        return ((low >>> 8) & ALTERNATE) | (high & ~ALTERNATE);
    }
}
