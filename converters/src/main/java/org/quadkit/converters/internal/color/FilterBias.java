package org.quadkit.converters.internal.color;

/**
 * Dithered filtering mixes texels in linear light, and a graphics card mixes them in sRGB, which is darker. The
 * difference shows only in a picture that is full of thin bright lines. This takes it off their texels.
 */
final class FilterBias {
    /** The mean bias of a channel, in sRGB levels, from which it is worth the loss of contrast. */
    private static final int VISIBLE_LEVELS = 6;

    /** How many texels are looked at to judge a picture, at most. */
    private static final int SAMPLES = 256;

    private FilterBias() {}

    /** The picture itself, unless the bias would show. */
    static Bitmap removedFrom(Bitmap bitmap) {
        if (!isVisible(bitmap)) {
            return bitmap;
        }
        int[] argb = new int[bitmap.argb().length];
        for (int i = 0; i < argb.length; i++) {
            argb[i] = (bitmap.argb()[i] & 0xff000000)
                    | Srgb.pack(corrected(bitmap, i, 0), corrected(bitmap, i, 1), corrected(bitmap, i, 2));
        }
        return new Bitmap(bitmap.width(), bitmap.height(), argb, bitmap.tiles());
    }

    private static boolean isVisible(Bitmap bitmap) {
        // An odd step does not keep to one column of a regular pattern.
        int step = (bitmap.argb().length / SAMPLES) | 1;
        for (int channel = 0; channel < 3; channel++) {
            int excess = 0;
            for (int i = 0; i < bitmap.argb().length; i += step) {
                excess += Srgb.channel(bitmap.argb()[i], channel) - corrected(bitmap, i, channel) - VISIBLE_LEVELS;
            }
            if (excess > 0) {
                return true;
            }
        }
        return false;
    }

    private static int corrected(Bitmap bitmap, int texel, int channel) {
        int x = texel % bitmap.width();
        int y = texel / bitmap.width();
        int own = Srgb.channel(bitmap.argb()[texel], channel);
        float across = 1
                - surplus(own, Srgb.channel(bitmap.texelAt(x - 1, y), channel))
                - surplus(own, Srgb.channel(bitmap.texelAt(x + 1, y), channel));
        float down = 1
                - surplus(own, Srgb.channel(bitmap.texelAt(x, y - 1), channel))
                - surplus(own, Srgb.channel(bitmap.texelAt(x, y + 1), channel));
        return Srgb.fromLinear(Math.round(Srgb.toLinear(own) * across * down));
    }

    /** The light that dithering adds between two texels, by Simpson's rule, as a share of the brighter one's. */
    private static float surplus(int own, int neighbour) {
        if (neighbour >= own) {
            return 0;
        }
        float dithered = (Srgb.toLinear(own) + Srgb.toLinear(neighbour)) / 2f;
        return 2 / 3f * (dithered - Srgb.toLinear((own + neighbour) / 2f)) / Srgb.toLinear(own);
    }
}
