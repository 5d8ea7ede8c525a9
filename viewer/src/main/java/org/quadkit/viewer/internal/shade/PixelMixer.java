package org.quadkit.viewer.internal.shade;

import org.quadkit.converters.internal.color.Argb;
import org.quadkit.converters.internal.color.ColorMaps;
import org.quadkit.viewer.internal.kernel.DitherMatrix;

/**
 * How pixels of one kind are mixed: palette indices, or true colours.
 *
 * @param <A> an array with a value for each pixel
 */
interface PixelMixer<A> {
    /** The weight at which a mix shows only {@code other}. */
    int FULL_WEIGHT = 16;

    int SCRATCH_ARRAYS = 4;

    /** One of the context's {@link #SCRATCH_ARRAYS} arrays. */
    A scratch(ShadeContext context, int number);

    /**
     * Averages {@code other} into {@code pixels}. An average of averages must pass a different {@code round}, 0 or 1,
     * so that it gets an independent dither phase.
     */
    void average(ShadeContext context, A other, A pixels, int round);

    /** Mixes {@code other} into {@code pixels} by the context's {@code weights}. */
    void mix(ShadeContext context, A other, A pixels);

    static boolean picks(ShadeContext context, int pixel) {
        return DitherMatrix.bayer(context.pixels.dither[pixel]) < context.weights[pixel];
    }

    static void pick(ShadeContext context, byte[] other, byte[] pixels) {
        for (int i = 0; i < context.pixels.count; i++) {
            pixels[i] = picks(context, i) ? other[i] : pixels[i];
        }
    }

    static void interpolate(ShadeContext context, int[] other, int[] pixels) {
        for (int i = 0; i < context.pixels.count; i++) {
            pixels[i] = Argb.lerp(pixels[i], other[i], context.weights[i] * (256 / FULL_WEIGHT));
        }
    }

    /** Palette indices, averaged through a blend table. */
    record Indices(ColorMaps maps) implements PixelMixer<byte[]> {
        @Override
        public byte[] scratch(ShadeContext context, int number) {
            return context.scratchIndices[number];
        }

        @Override
        public void average(ShadeContext context, byte[] other, byte[] pixels, int round) {
            TableLookups.blend(
                    context.pixels,
                    other,
                    maps.half(),
                    round == 0 ? DitherMatrix.TINT_PHASE : DitherMatrix.BLEND_PHASE,
                    pixels);
        }

        @Override
        public void mix(ShadeContext context, byte[] other, byte[] pixels) {
            pick(context, other, pixels);
        }
    }

    /** True colours, mixed by interpolation if {@code smooth}, and else by dithering. */
    record Colors(boolean smooth) implements PixelMixer<int[]> {
        @Override
        public int[] scratch(ShadeContext context, int number) {
            return context.scratchColors[number];
        }

        @Override
        public void average(ShadeContext context, int[] other, int[] pixels, int round) {
            for (int i = 0; i < context.pixels.count; i++) {
                pixels[i] = (pixels[i] & other[i]) + (((pixels[i] ^ other[i]) & 0xfefefefe) >>> 1);
            }
        }

        @Override
        public void mix(ShadeContext context, int[] other, int[] pixels) {
            if (smooth) {
                interpolate(context, other, pixels);
                return;
            }
            for (int i = 0; i < context.pixels.count; i++) {
                pixels[i] = picks(context, i) ? other[i] : pixels[i];
            }
        }
    }
}
