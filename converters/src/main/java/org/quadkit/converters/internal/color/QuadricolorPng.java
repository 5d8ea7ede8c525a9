package org.quadkit.converters.internal.color;

import java.util.Optional;
import org.quadkit.converters.internal.color.png.Png;

/** Quadricolors as an indexed PNG, in which each is a cell of 2 by 2 pixels in screen order. */
public final class QuadricolorPng {
    private static final String KEYWORD = "Quadricolor";
    private static final String MARK = "version=1 order=screen";

    private QuadricolorPng() {}

    /** {@code subcolors} are four a texel, by phase; {@code transparent} is an index or -1. */
    public static Png of(int width, int height, byte[] subcolors, int[] rgb, int transparent) {
        byte[] pixels = new byte[subcolors.length];
        for (int y = 0; y < 2 * height; y++) {
            for (int x = 0; x < 2 * width; x++) {
                pixels[2 * width * y + x] = subcolors[Quadricolor.PHASES * (y / 2 * width + x / 2) + Bayer.of2x2(x, y)];
            }
        }
        return Png.indexed(2 * width, 2 * height, pixels, rgb, transparent).withText(KEYWORD, MARK);
    }

    /** The version and order that a PNG states, if it is marked as Quadricolor. */
    public static Optional<String> mark(byte[] png) {
        return Png.text(png, KEYWORD);
    }
}
