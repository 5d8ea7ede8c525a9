package org.quadkit.converters.internal.scene;

/**
 * Exp2 fog throughout a map, which leaves {@code exp(-(density * depth)^2)} of a surface's colour.
 *
 * @param rgb the colour in the frame, before its overbright gain
 * @param density per map unit along the view axis
 * @param skyOpacity how much of the sky it covers, from 0 to 1
 */
public record GlobalFog(int rgb, float density, float skyOpacity) {
    /** For a {@link WorldState} in which the fog has lifted. */
    public static final GlobalFog NONE = new GlobalFog(0, 0, 0);
}
