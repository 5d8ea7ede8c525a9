package org.quadkit.converters.internal.color;

import java.util.Arrays;

/** The standard quantizers with one index per texel, for comparison: each repeats one subcolour four times. */
final class ClassicQuantizers {
    private ClassicQuantizers() {}

    static int[] nearest(Bitmap bitmap, ColorMatcher matcher) {
        return Arrays.stream(bitmap.argb())
                .map(color -> Quadricolor.solid(matcher.nearestExactly(color)))
                .toArray();
    }

    /** Floyd-Steinberg error diffusion in linear light, with serpentine scanning. */
    static int[] floydSteinberg(Bitmap bitmap, ColorMatcher matcher) {
        int width = bitmap.width();
        int[] texels = new int[bitmap.argb().length];
        int[] wanted = new int[3];
        // Sixteen times the error, with a spare column on either side.
        int[] below = new int[3 * (width + 2)];
        for (int y = 0; y < bitmap.height(); y++) {
            int[] here = below;
            below = new int[here.length];
            int ahead = y % 2 == 0 ? 3 : -3;
            for (int step = 0; step < width; step++) {
                int x = ahead > 0 ? step : width - 1 - step;
                int at = 3 * (x + 1);
                for (int channel = 0; channel < 3; channel++) {
                    int own = Srgb.toLinear(Srgb.channel(bitmap.argb()[y * width + x], channel));
                    wanted[channel] = Srgb.clampLinear(own + here[at + channel] / 16);
                }
                int index = matcher.nearest(wanted[0], wanted[1], wanted[2]);
                texels[y * width + x] = Quadricolor.solid(index);
                wanted[0] -= matcher.red(index);
                wanted[1] -= matcher.green(index);
                wanted[2] -= matcher.blue(index);
                for (int channel = 0; channel < 3; channel++) {
                    here[at + ahead + channel] += 7 * wanted[channel];
                    below[at - ahead + channel] += 3 * wanted[channel];
                    below[at + channel] += 5 * wanted[channel];
                    below[at + ahead + channel] += wanted[channel];
                }
            }
        }
        return texels;
    }
}
