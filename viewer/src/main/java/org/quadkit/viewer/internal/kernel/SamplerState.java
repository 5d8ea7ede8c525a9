package org.quadkit.viewer.internal.kernel;

import org.quadkit.converters.internal.color.MipLayout;

/**
 * Cells in rows: lixels, or a texture at its full size. A column is masked and then clamped, and so is a row.
 *
 * @param ditherMask 15, or 0 for no dither
 * @param acrossBit which of a pixel's {@link DitherMatrix} thresholds dithers its column; the other dithers its row
 * @param shift 2 where a place is that of a subcolour, four to a cell
 */
public record SamplerState(
        int width, int height, int columnMask, int rowMask, int ditherMask, int acrossBit, int shift) {
    /** Lixels take the thresholds the other way round, so that they do not move in step with the texels. */
    public static SamplerState ofLixels(int width, int height) {
        return new SamplerState(width, height, -1, -1, 15, DitherMatrix.DOWN, 0);
    }

    /** Only if it {@link TextureAddressing#fitsGrid}. */
    public static SamplerState of(TextureAddressing sampling) {
        MipLayout layout = sampling.layout();
        return new SamplerState(
                layout.width(),
                layout.height(),
                layout.tiles() ? layout.width() - 1 : -1,
                layout.tiles() ? layout.height() - 1 : -1,
                sampling.dithers() ? 15 : 0,
                DitherMatrix.ACROSS,
                sampling.shift());
    }

    /** What a texture coordinate in sixteenths gains, so that a dither moves it half a texel either way. */
    public float centring() {
        return ditherMask == 0 ? -0.5f : -LightmappedSpan.CENTRING;
    }

    int downBit() {
        return DitherMatrix.ACROSS + DitherMatrix.DOWN - acrossBit;
    }

    int phaseMask() {
        return (1 << shift) - 1;
    }
}
