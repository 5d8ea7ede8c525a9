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
    /** The weight at which a mix shows only the other. */
    int WHOLE = 16;

    int SPARES = 4;

    /** One of the bench's {@link #SPARES} arrays. */
    A spare(ShadeContext bench, int number);

    /** Averages {@code other} into {@code pixels}. A mean of means must name another {@code round}, 0 or 1. */
    void average(ShadeContext bench, A other, A pixels, int round);

    /** Gives {@code other} the bench's {@code weights} in {@code pixels}. */
    void mix(ShadeContext bench, A other, A pixels);

    static boolean picks(ShadeContext bench, int pixel) {
        return DitherMatrix.bayer(bench.pixels.cells[pixel]) < bench.weights[pixel];
    }

    static void pick(ShadeContext bench, byte[] other, byte[] pixels) {
        for (int i = 0; i < bench.pixels.count; i++) {
            pixels[i] = picks(bench, i) ? other[i] : pixels[i];
        }
    }

    static void interpolate(ShadeContext bench, int[] other, int[] pixels) {
        for (int i = 0; i < bench.pixels.count; i++) {
            pixels[i] = Argb.lerp(pixels[i], other[i], bench.weights[i] * (256 / WHOLE));
        }
    }

    /** Palette indices, averaged through a blend table. */
    record Indices(ColorMaps maps) implements PixelMixer<byte[]> {
        @Override
        public byte[] spare(ShadeContext bench, int number) {
            return bench.spareIndices[number];
        }

        @Override
        public void average(ShadeContext bench, byte[] other, byte[] pixels, int round) {
            TableLookups.blend(
                    bench.pixels,
                    other,
                    maps.half(),
                    round == 0 ? DitherMatrix.TINT_PHASE : DitherMatrix.BLEND_PHASE,
                    pixels);
        }

        @Override
        public void mix(ShadeContext bench, byte[] other, byte[] pixels) {
            pick(bench, other, pixels);
        }
    }

    /** True colours, which {@code smooth} mixes by interpolation in place of dithering. */
    record Colors(boolean smooth) implements PixelMixer<int[]> {
        @Override
        public int[] spare(ShadeContext bench, int number) {
            return bench.spareColors[number];
        }

        @Override
        public void average(ShadeContext bench, int[] other, int[] pixels, int round) {
            for (int i = 0; i < bench.pixels.count; i++) {
                pixels[i] = (pixels[i] & other[i]) + (((pixels[i] ^ other[i]) & 0xfefefefe) >>> 1);
            }
        }

        @Override
        public void mix(ShadeContext bench, int[] other, int[] pixels) {
            if (smooth) {
                interpolate(bench, other, pixels);
                return;
            }
            for (int i = 0; i < bench.pixels.count; i++) {
                pixels[i] = picks(bench, i) ? other[i] : pixels[i];
            }
        }
    }
}
