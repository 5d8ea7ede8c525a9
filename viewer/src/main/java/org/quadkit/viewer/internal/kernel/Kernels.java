package org.quadkit.viewer.internal.kernel;

/**
 * The loops that do arithmetic for each pixel. Both implementations give the same bits, so they use the same
 * operations in the same order. Table look-ups are not here: plain loads beat vector gathers. Every place that a kernel
 * computes is masked or clamped into range, whatever its input.
 */
public interface Kernels {
    /** Adding this rounds a float to a whole number, which its low bits then hold. */
    float ROUND = 0x1.8p23f;

    int ROUND_BITS = 0x4b400000;
    int CELL_SHIFT = 5;
    /** The bits of the least inverse depth that is divided by. */
    int FARTHEST_BITS = 0x30000000;
    /**
     * Appends a run that starts at pixel {@code (x, y)}.
     *
     * @param start w, p * w and q * w at the first pixel, then the change of each per column
     */
    void addRun(Fragments pixels, int x, int y, int length, float[] start);

    /** Each pixel's mip level. */
    void levels(Fragments pixels, TexelDerivatives footprint, int[] levels);

    /** Each pixel's place in a texture, at its mip level; s and t are linear in p and q. */
    void texels(
            Fragments pixels,
            float[] p,
            float[] q,
            Interpolant s,
            Interpolant t,
            TextureAddressing sampling,
            int[] levels,
            int[] places);

    /** One of a pixel's coordinates, a fraction of a pixel away: {@code value + (gain - value * wGain) * z}. */
    void nudge(Fragments pixels, float[] value, float gain, float wGain, float[] out);

    /** Each pixel's place in a grid of one size, dithered; u and v are linear in p and q, and count sixteenths of a cell. */
    void grid(Fragments pixels, float[] p, float[] q, Interpolant u, Interpolant v, SamplerState grid, int[] places);

    /**
     * {@link #addRun} and two calls of {@link #grid} in one, for most of the pixels of most frames. It writes
     * each texel's place, and each lixel's above the {@link DitherMatrix#LIGHT_BITS} bits that dither its colour maps.
     */
    void nearWall(LightmappedSpan wall, int[] places);

    /** The same with {@link #levels} and {@link #texels}, for a wall that is not magnified. */
    void farWall(LightmappedSpan wall, int[] places);

    /** The depth of each pixel of a wall times {@code scale}, rounded and clamped from 0 to {@code most}. */
    void wallDepth(LightmappedSpan wall, float scale, int most, int[] steps);

    /** The product of two values, rounded and clamped from 0 to {@code most}. */
    void product(Fragments pixels, Interpolant first, Interpolant second, int most, int[] products);

    /** Adds one channel, rounded and clamped to a byte, below those that {@code argb} holds already. */
    void pushChannel(Fragments pixels, Interpolant channel, int[] argb);

    /** X and y of a direction made a unit vector. */
    void dome(Fragments pixels, Interpolant x, Interpolant y, Interpolant z, float[] outX, float[] outY);

    /** {@code value} plus {@code amplitude} times the sine of {@code turns}. */
    void ripple(Fragments pixels, Interpolant value, Interpolant turns, float amplitude, float[] out);

    /** Multiplies each channel of {@code values} by a blend factor. */
    void weigh(int count, int[] values, int[] source, int[] frame, BlendMasks weights, int[] out);

    /** Where the alpha of {@code source} passes the test, sets {@code frame} to the clamped sum of two colours. */
    void add(int count, int[] first, int[] second, int[] source, PixelTest test, int[] frame, int[] written);

    /**
     * For a run of colours that starts at pixel {@code (x, y)}: each one's dithered cell of the inverse palette, above
     * {@link #CELL_SHIFT} bits that hold the shift to its subcolour.
     */
    void colorCells(int[] colors, int start, int x, int y, int length, int gain, int[] places);
}
