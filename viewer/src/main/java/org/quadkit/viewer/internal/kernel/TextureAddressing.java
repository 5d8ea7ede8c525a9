package org.quadkit.viewer.internal.kernel;

import org.quadkit.converters.internal.color.MipLayout;

/**
 * How texture coordinates become offsets in a mip chain. Repeat and clamp are expressed as numbers, so that the kernels
 * need no branch.
 *
 * @param wrap 1 to repeat (a coordinate's integer part is subtracted), or 0 to clamp
 * @param min the lower clamp on a coordinate's float bits; {@code max} is the upper
 * @param ditherX the width of a level-0 texel in 65536ths of the texture, or 0 for no dither
 * @param shift 2 where offsets address subcolours, four to a texel; else 0
 */
public record TextureAddressing(MipLayout layout, float wrap, int min, int max, int ditherX, int ditherY, int shift) {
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
        return ditherX != 0;
    }

    /** Whether a {@link SamplerState} can read level 0. It repeats by masking, which needs power-of-two sides. */
    public boolean fitsBaseLevelSampler() {
        return !layout.tiles() || (Integer.bitCount(layout.width()) == 1 && Integer.bitCount(layout.height()) == 1);
    }

    int phaseMask() {
        return (1 << shift) - 1;
    }
}
