package org.quadkit.converters.internal.color.lightcache;

/**
 * A lightmap under the light styles of one moment, interpolated to a grid {@code 1 << detail} times as fine. It holds
 * the planes that its {@link Kind} names; the others are empty.
 *
 * @param light where all the light is white, a byte a lixel: 128 is neutral and {@link #BRIGHTEST} doubles
 * @param tinted elsewhere that byte, and above it a {@link Tints} code, so that one load finds both
 * @param argb a colour a lixel, where 255 doubles
 */
public record Lixels(int width, int height, int detail, byte[] light, char[] tinted, int[] argb) {
    /** Leaves room for a dither of up to 3 on the way to the shade map's 64 levels. */
    public static final int BRIGHTEST = 252;

    /** What the lixels are for. */
    public enum Kind {
        /** {@code light} or {@code tinted}, for the colour maps. */
        INDEXED,
        /** {@code argb}. */
        DIRECT
    }

    /** One plane of {@link Kind#INDEXED} lixels, as a pack stores them: 0 for the light, or 1 for the tint. */
    public byte[] plane(int number) {
        byte[] plane = new byte[width * height];
        for (int i = 0; i < plane.length; i++) {
            plane[i] = (byte) ((tinted.length > 0 ? tinted[i] : light[i] & 0xff) >> (8 * number));
        }
        return plane;
    }
}
