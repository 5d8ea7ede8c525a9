package org.quadkit.viewer.internal.kernel;

/**
 * What the size of a pixel on a texture is found from. With s and t in texels, and 0 at the polygon's first vertex,
 * {@code ds/dx = (sPerX - s * wPerX) * z}, and likewise for t and y.
 */
public final class Footprint {
    public final Linear s = new Linear();
    public final Linear t = new Linear();
    public float sPerX;
    public float sPerY;
    public float tPerX;
    public float tPerY;
    public float wPerX;
    public float wPerY;
    public int lastLevel;

    private int ditherMask;

    private int levelZeroBits;

    /** Whether a pixel's level is dithered between the two nearest, or is the nearest. */
    public void dither(boolean dithers) {
        ditherMask = dithers ? 15 << Cells.MIP : 0;
        levelZeroBits = Float.floatToRawIntBits(1) - (dithers ? 1 << (Cells.MIP - 1) : 8 << Cells.MIP);
    }

    int ditherMask() {
        return ditherMask;
    }

    /** What a squared footprint's bits count levels from. */
    int levelZeroBits() {
        return levelZeroBits;
    }

    /** The square of how many texels a pixel is wide. */
    public float squaredAcross(Fragments pixels, int pixel) {
        return squared(pixels, pixel, sPerX, tPerX, wPerX);
    }

    public float squaredDown(Fragments pixels, int pixel) {
        return squared(pixels, pixel, sPerY, tPerY, wPerY);
    }

    private float squared(Fragments pixels, int pixel, float sGain, float tGain, float wGain) {
        float ds = (sGain - s.at(pixels.p[pixel], pixels.q[pixel]) * wGain) * pixels.z[pixel];
        float dt = (tGain - t.at(pixels.p[pixel], pixels.q[pixel]) * wGain) * pixels.z[pixel];
        return ds * ds + dt * dt;
    }
}
