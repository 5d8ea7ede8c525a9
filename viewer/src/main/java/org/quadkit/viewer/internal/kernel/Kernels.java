package org.quadkit.viewer.internal.kernel;

/**
 * The per-pixel arithmetic loops. The scalar and vector implementations must give identical bits, so they use the same
 * operations in the same order. Table lookups are not here: scalar loads beat vector gathers. Every array offset that a
 * kernel computes is masked or clamped into range, whatever its input. Throughout, w is 1/z, and a lixel is an element
 * of the light cache, as a texel is of a texture.
 */
public interface Kernels extends ColorKernels {
    int ONE_BITS = 0x3f800000;

    /** Exp2 fog is computed as this power of a parabola, which is within a level of it. */
    float FOG_POWER = 8;

    /** The float bits of the smallest w that is divided by, which keeps z finite. */
    int MIN_W_BITS = 0x30000000;

    /**
     * Appends the fragments of a run that starts at pixel {@code (x, y)}, with a perspective divide for each.
     *
     * @param start w, p * w and q * w at the first pixel, then the step of each per column
     */
    void addRun(Fragments pixels, int x, int y, int length, float[] start);

    /** Selects each pixel's mip level from the screen-space derivatives of its texture coordinates. */
    void mipLevels(Fragments pixels, TexelDerivatives derivatives, int[] levels);

    /** Computes each pixel's texel offset in the mip chain, at its mip level; s and t are linear in p and q. */
    void texelOffsets(
            Fragments pixels,
            float[] p,
            float[] q,
            Interpolant s,
            Interpolant t,
            TextureAddressing addressing,
            int[] levels,
            int[] offsets);

    /**
     * Moves a barycentric coordinate by a fraction of a pixel, to first order, for a tap of anisotropic filtering:
     * {@code value + (delta - value * wDelta) * z}.
     */
    void offsetTap(Fragments pixels, float[] value, float delta, float wDelta, float[] out);

    /**
     * Computes each pixel's dithered offset in an image without mip levels; u and v are linear in p and q, in
     * sixteenths of a texel or lixel.
     */
    void baseLevelOffsets(
            Fragments pixels, float[] p, float[] q, Interpolant u, Interpolant v, SamplerState sampler, int[] offsets);

    /**
     * The fast path, which draws most pixels of most frames: {@link #addRun} fused with {@link #baseLevelOffsets} for
     * both texture and lightmap. It writes each texel offset, and each lixel offset packed above the low
     * {@link DitherMatrix#LIGHT_BITS} bits of the pixel's dither word.
     */
    void lightmappedMagnified(LightmappedSpan span, int[] offsets);

    /** As {@link #lightmappedMagnified}, with mip selection, for a texture that is minified somewhere. */
    void lightmappedMipmapped(LightmappedSpan span, int[] offsets);

    /** Each pixel's depth times {@code scale}, rounded and clamped from 0 to {@code max}: the fast path's fog index. */
    void lightmappedDepth(LightmappedSpan span, float scale, int max, int[] steps);

    /**
     * The offsets of a surface in the surface cache, which begins at {@code start} and is as large as the span says of
     * its lixels. S and T are its coordinates, which are dithered and clamped. A {@code shift} of 2 addresses subcolours, and one of 0 colours.
     */
    void cachedOffsets(LightmappedSpan span, int start, int shift, int[] offsets);

    /**
     * Writes the colours of a span's runs through exp2 fog to the rows of a frame, whose row 0 would begin at {@code
     * origin}. It reads and writes back up to a vector past each run.
     */
    void storeFogged(LightmappedSpan span, int[] colors, float density, int fogRgb, int[] frame, int origin, int width);

    /** The product of two values, rounded and clamped from 0 to {@code max}. */
    void product(Fragments pixels, Interpolant first, Interpolant second, int max, int[] products);

    /** Normalizes an interpolated direction and writes its x and y: the texture coordinates of a sky dome. */
    void dome(Fragments pixels, Interpolant x, Interpolant y, Interpolant z, float[] outX, float[] outY);

    /** Water warp: {@code value + amplitude * sin(2 * pi * turns)}. */
    void ripple(Fragments pixels, Interpolant value, Interpolant turns, float amplitude, float[] out);
}
