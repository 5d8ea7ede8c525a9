package org.quadkit.converters.internal.light;

/**
 * A lightmap under the light styles of one moment, interpolated to a grid {@code 1 << detail} times as fine. It holds
 * the planes that its {@link Kind} names; the others are empty.
 *
 * @param light a byte a lixel: 128 is neutral and {@link #BRIGHTEST} doubles
 * @param tint a {@link Tints} code a lixel; empty also where all the light is white
 * @param argb a colour a lixel, where 255 doubles
 */
public record Lixels(int width, int height, int detail, byte[] light, byte[] tint, int[] argb) {
    /** Leaves room for a dither of up to 3 on the way to the shade map's 64 levels. */
    public static final int BRIGHTEST = 252;

    /** What the lixels are for. */
    public enum Kind {
        /** {@code light} and {@code tint}, for the colour maps. */
        INDEXED,
        /** {@code argb}. */
        DIRECT
    }
}
