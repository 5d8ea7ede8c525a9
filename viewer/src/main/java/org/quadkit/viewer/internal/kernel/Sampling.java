package org.quadkit.viewer.internal.kernel;

import org.quadkit.converters.internal.color.MipLayout;

/**
 * How coordinates become places in a texture's array.
 *
 * @param dithers whether to filter by dithering the coordinates
 * @param quadricolor whether a place is that of a subcolour, four to a texel
 */
public record Sampling(MipLayout layout, boolean dithers, boolean quadricolor) {
    /** Adding this leaves a coordinate's fraction in the low 16 bits of its float. */
    static final float FIXED_POINT = 192;

    private static final int FIXED_ZERO = Float.floatToRawIntBits(FIXED_POINT);

    /** What share of its whole repeats a coordinate loses. */
    float wrap() {
        return layout.tiles() ? 1 : 0;
    }

    int least() {
        return layout.tiles() ? Integer.MIN_VALUE : FIXED_ZERO;
    }

    int most() {
        return layout.tiles() ? Integer.MAX_VALUE : FIXED_ZERO + 0xffff;
    }

    /** A full-size texel in 65536ths of a side, or 0 for no dither. */
    int ditherAcross() {
        return dithers ? 0xffff / layout.width() : 0;
    }

    int ditherDown() {
        return dithers ? 0xffff / layout.height() : 0;
    }

    int shift() {
        return quadricolor ? 2 : 0;
    }

    int phaseMask() {
        return quadricolor ? 3 : 0;
    }
}
