package org.quadkit.viewer.internal.shade;

import org.quadkit.viewer.internal.effect.Effects;

/**
 * The options that affect the shading of every pixel.
 *
 * @param indexed whether pixels are shaded as palette indices, and not in true colour
 * @param dithers whether textures are filtered by dithering
 * @param bilinear whether they are filtered by interpolation
 */
public record ShadingOptions(boolean indexed, boolean dithers, boolean bilinear, Bits bits, Effects effects) {
    /** How many bits each channel of a true-colour frame keeps. */
    public record Bits(int red, int green, int blue) {}
}
