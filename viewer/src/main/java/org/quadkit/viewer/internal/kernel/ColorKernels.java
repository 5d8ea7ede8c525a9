package org.quadkit.viewer.internal.kernel;

import org.quadkit.converters.internal.color.CellSpacing;
import org.quadkit.converters.internal.color.InversePalette;

/** The {@link Kernels} that compute with colours: lighting, blending and quantizing. */
public interface ColorKernels {
    /** The magic number for float-to-int conversion: adding it leaves the rounded integer in the low mantissa bits. */
    float ROUND = 0x1.8p23f;

    int ROUND_BITS = 0x4b400000;
    int OPAQUE = 0xff000000;

    /**
     * Texels times their light, into {@code out} from {@code start} on. A texel's alpha is the share of it that is
     * fullbright. The product is multiplied by {@code gain}, which is 1 or 2.
     */
    void light(int count, int[] texels, int[] light, int gain, int[] out, int start);

    /** Linear interpolation of all four channels, with {@code weight} from 0 to 256. */
    void lerp(int count, int[] from, int[] to, int weight, int[] out);

    /** Gouraud shading: packs red, green, blue and alpha, each interpolated, rounded and clamped. */
    void interpolateColors(Fragments pixels, Interpolant[] channels, int[] argb);

    /** Multiplies each channel of {@code colors} by that of {@code factors}. */
    void multiply(int count, int[] factors, int[] colors);

    /** Adds {@code source} to {@code colors}, saturating. */
    void add(int count, int[] source, int[] colors);

    /** Blends {@code source} over {@code colors} by its alpha. */
    void blendByAlpha(int count, int[] source, int[] colors);

    /** Multiplies each channel of {@code values} by a blend factor. */
    void applyBlendFactor(int count, int[] values, int[] source, int[] frame, BlendMasks masks, int[] out);

    /**
     * Ends a blend: where {@code source} passes the test, sets {@code frame} to the saturating sum of the two terms,
     * and marks the pixel in {@code written} if the stage writes depth.
     */
    void blendAdd(int count, int[] first, int[] second, int[] source, PixelTest test, int[] frame, int[] written);

    /**
     * For a run of colours that starts at pixel {@code (x, y)}, computes the offset of each one's subcolour in the
     * {@link InversePalette}, dithered between its cells.
     */
    void inversePaletteCells(
            int[] colors, int start, int x, int y, int length, int gain, CellSpacing spacing, int[] offsets);
}
