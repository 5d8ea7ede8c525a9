package org.quadkit.converters.internal.scene;

/**
 * A surface's baked light: a grid of samples for each of its light styles. A {@link Paint.Light} stage shows the sum
 * of sample times style value, over 255 and at most 1. No styles means black.
 *
 * @param styles numbers for {@link LightStyles}
 * @param channels 1 for grey, 3 for red, green and blue
 * @param samples by style, then row, then column, then channel
 */
public record Lightmap(
        int width, int height, int[] styles, int channels, byte[] samples, Mapping mapping, Overflow overflow) {
    /** One that clamps. */
    public Lightmap(int width, int height, int[] styles, int channels, byte[] samples, Mapping mapping) {
        this(width, height, styles, channels, samples, mapping, Overflow.CLAMP);
    }

    /** What becomes of a sum above 1. */
    public enum Overflow {
        /** Each channel is clamped to 1. */
        CLAMP,
        /** All channels are scaled down until the largest is 1. */
        KEEP_HUE
    }

    /** From a vertex's light coordinates to the grid, in which sample {@code i} lies exactly at {@code i}. */
    public record Mapping(float scaleS, float offsetS, float scaleT, float offsetT) {
        public static final Mapping IDENTITY = new Mapping(1, 0, 1, 0);
    }
}
