package org.quadkit.converters.internal.color;

/**
 * Dithered filtering mixes texels in linear light, and a graphics card mixes them in sRGB, which is darker. The more
 * contrast neighbouring texels have, the more that shows. This dims a picture by about the difference.
 */
final class FilterBias {
    /** How many texels are looked at to judge a picture. */
    private static final int SAMPLES = 256;

    /** The bias sits on the edges, and a gain is felt everywhere, so taking all of it off would darken the flat parts. */
    private static final double SHARE = 0.6;

    private static final double GAMMA = 2.2;

    private FilterBias() {}

    /** Writes the dimmed texels to {@code out} from {@code start} on. */
    static void remove(Bitmap bitmap, int[] out, int start) {
        int red = gain(bitmap, 0);
        int green = gain(bitmap, 1);
        int blue = gain(bitmap, 2);
        int[] argb = bitmap.argb();
        for (int i = 0; i < argb.length; i++) {
            int texel = argb[i];
            out[start + i] = (texel & 0xff000000)
                    | Srgb.pack(
                            (Srgb.red(texel) * red + 128) >> 8,
                            (Srgb.green(texel) * green + 128) >> 8,
                            (Srgb.blue(texel) * blue + 128) >> 8);
        }
    }

    /** For a channel's sRGB levels, in 256ths. */
    private static int gain(Bitmap bitmap, int channel) {
        long dithered = 1;
        long interpolated = 1;
        // An odd step does not keep to one column of a regular pattern.
        int step = (bitmap.argb().length / SAMPLES) | 1;
        for (int i = 0; i < bitmap.argb().length; i += step) {
            int x = i % bitmap.width();
            int y = i / bitmap.width();
            int own = Srgb.channel(bitmap.argb()[i], channel);
            int right = Srgb.channel(bitmap.texelAt(x + 1, y), channel);
            int below = Srgb.channel(bitmap.texelAt(x, y + 1), channel);
            // A point a fifth of a texel along each axis has about the mean variance of the filter's weights.
            dithered += 3L * Srgb.toLinear(own) + Srgb.toLinear(right) + Srgb.toLinear(below);
            interpolated += 5L * Srgb.toLinear((3 * own + right + below) / 5f);
        }
        return (int) Math.min(256, Math.round(256 * StrictMath.pow((double) interpolated / dithered, SHARE / GAMMA)));
    }
}
