package org.quadkit.converters.internal.scene;

import org.jspecify.annotations.Nullable;

/**
 * Fog whose opacity is the square root of the depth seen through it over {@code opaqueDepth}.
 *
 * @param rgb the colour in the frame, before its overbright gain
 * @param surface the side through which the fog is seen, its normal pointing into the fog; without one the eye always
 *     counts as inside
 */
public record FogVolume(
        int rgb, float opaqueDepth, @Nullable Plane surface) {}
