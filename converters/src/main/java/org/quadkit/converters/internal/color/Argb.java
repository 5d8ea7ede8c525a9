package org.quadkit.converters.internal.color;

/** Arithmetic on all four channels of a packed colour at once (SWAR). */
public final class Argb {
    /** Masks red and blue, or after a shift alpha and green, leaving each a byte of headroom. */
    public static final int ALTERNATE = 0x00ff00ff;

    private Argb() {}

    /** Linear interpolation, with {@code weight} from 0 to 256. */
    public static int lerp(int from, int to, int weight) {
        int rest = 256 - weight;
        int low = (from & ALTERNATE) * rest + (to & ALTERNATE) * weight + 0x800080;
        int high = ((from >>> 8) & ALTERNATE) * rest + ((to >>> 8) & ALTERNATE) * weight + 0x800080;
        return ((low >>> 8) & ALTERNATE) | (high & ~ALTERNATE);
    }
}
