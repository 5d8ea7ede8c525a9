package org.quadkit.viewer.internal.kernel;

import org.quadkit.converters.internal.color.MipLayout;

/**
 * How to address one image without mip levels: lixels, or a texture's level 0. Each coordinate is masked (to repeat)
 * and then clamped.
 *
 * @param ditherMask 15, or 0 for no dither
 * @param xThresholdBit which {@link DitherMatrix} threshold dithers the column; the other one dithers the row
 * @param shift 2 where offsets address subcolours, four to a texel; else 0
 */
public record SamplerState(
        int width, int height, int columnMask, int rowMask, int ditherMask, int xThresholdBit, int shift) {
    /** Lixels swap the x and y thresholds, so that their dither is not correlated with the texels'. */
    public static SamplerState ofLixels(int width, int height) {
        return new SamplerState(width, height, -1, -1, 15, DitherMatrix.Y_THRESHOLD, 0);
    }

    /** The sampler of a texture's level 0. Requires {@link TextureAddressing#fitsBaseLevelSampler}. */
    public static SamplerState of(TextureAddressing addressing) {
        MipLayout layout = addressing.layout();
        return new SamplerState(
                layout.width(),
                layout.height(),
                layout.tiles() ? layout.width() - 1 : -1,
                layout.tiles() ? layout.height() - 1 : -1,
                addressing.dithers() ? 15 : 0,
                DitherMatrix.X_THRESHOLD,
                addressing.shift());
    }

    /** The bias to add to a coordinate in sixteenths, so that the dither moves it half a texel either way. */
    public float ditherBias() {
        return ditherMask == 0 ? -0.5f : -LightmappedSpan.DITHER_BIAS;
    }

    int yThresholdBit() {
        return DitherMatrix.X_THRESHOLD + DitherMatrix.Y_THRESHOLD - xThresholdBit;
    }

    int phaseMask() {
        return (1 << shift) - 1;
    }
}
