package org.quadkit.viewer.internal.kernel;

import org.quadkit.converters.internal.color.MipLayout;

/**
 * How coordinates become places in a texture's array. The kernels read numbers only, so that they need no branch.
 *
 * @param wrap what share of its whole repeats a coordinate loses
 * @param least the bits that a coordinate is clamped to, as is {@code most}
 * @param ditherAcross a full-size texel in 65536ths of a side, or 0 for no dither
 * @param shift 2 where a place is that of a subcolour, four to a texel
 */
public record TextureAddressing(
        MipLayout layout, float wrap, int least, int most, int ditherAcross, int ditherDown, int shift) {
    /** Adding this leaves a coordinate's fraction in the low 16 bits of its float. */
    static final float FIXED_POINT = 192;

    private static final int FIXED_ZERO = Float.floatToRawIntBits(FIXED_POINT);

    /** With {@code dithers}, the texture is filtered by dithering the coordinates. */
    public TextureAddressing(MipLayout layout, boolean dithers, boolean quadricolor) {
        this(
                layout,
                layout.tiles() ? 1 : 0,
                layout.tiles() ? Integer.MIN_VALUE : FIXED_ZERO,
                layout.tiles() ? Integer.MAX_VALUE : FIXED_ZERO + 0xffff,
                dithers ? 0xffff / layout.width() : 0,
                dithers ? 0xffff / layout.height() : 0,
                quadricolor ? 2 : 0);
    }

    public boolean dithers() {
        return ditherAcross != 0;
    }

    /** Whether its full size can be read as a {@link SamplerState}, which repeats by masking. */
    public boolean fitsGrid() {
        return !layout.tiles() || (Integer.bitCount(layout.width()) == 1 && Integer.bitCount(layout.height()) == 1);
    }

    int phaseMask() {
        return (1 << shift) - 1;
    }
}
