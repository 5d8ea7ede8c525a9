package org.quadkit.viewer.internal.effect;

/** Which effects are on. {@code docs/effects.md} gives the method of each. */
public record Effects(
        boolean trilinear,
        boolean anisotropic,
        boolean frameBlend,
        boolean melt,
        boolean softDepth,
        boolean horizon,
        boolean hybridSky,
        boolean crossfade,
        boolean edgeAa,
        boolean particles) {
    public Effects isotropic() {
        return new Effects(
                trilinear, false, frameBlend, melt, softDepth, horizon, hybridSky, crossfade, edgeAa, particles);
    }
}
