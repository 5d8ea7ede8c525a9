package org.quadkit.viewer.internal.kernel;

/**
 * The gradients that give a pixel's footprint in a texture, for mip selection. With s and t in texels, and 0 at the
 * polygon's first vertex, {@code ds/dx = (sPerX - s * wPerX) * z}, and likewise for t and y.
 */
public final class TexelDerivatives {
    public final Interpolant s = new Interpolant();
    public final Interpolant t = new Interpolant();
    public float sPerX;
    public float sPerY;
    public float tPerX;
    public float tPerY;
    public float wPerX;
    public float wPerY;
    public final MipBias levels = new MipBias();
}
