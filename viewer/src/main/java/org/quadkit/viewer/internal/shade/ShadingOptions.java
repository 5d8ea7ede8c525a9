package org.quadkit.viewer.internal.shade;

import org.quadkit.viewer.internal.effect.Effects;

/**
 * The options that affect the shading of every pixel.
 *
 * @param indexedFrames whether the frame holds palette indices
 * @param indexed whether pixels are shaded as palette indices, and not in true colour
 * @param dithers whether textures are filtered by dithering
 * @param bilinear whether they are filtered by interpolation
 */
public record ShadingOptions(
        boolean indexedFrames, boolean indexed, boolean dithers, boolean bilinear, Bits bits, Effects effects) {
    /** Whether textures lose what dithered filtering adds. Direct colour, the ground truth, keeps the source's texels. */
    boolean dims() {
        return indexedFrames && dithers;
    }

    /** How many bits each channel of a true-colour frame keeps. */
    public record Bits(int red, int green, int blue) {}
}
