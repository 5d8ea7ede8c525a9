package org.quadkit.viewer.internal.shade;

import org.quadkit.converters.internal.color.Argb;
import org.quadkit.converters.internal.color.ColorMaps;
import org.quadkit.viewer.internal.kernel.Cells;

/**
 * How pixels of one kind are mixed: palette indices, or true colours.
 *
 * @param <A> an array with a value for each pixel
 */
interface Medium<A> {
    /** The weight at which a mix shows only the other. */
    int WHOLE = 16;

    int SPARES = 4;

    /** One of the bench's {@link #SPARES} arrays. */
    A spare(Workbench bench, int number);

    /** Averages {@code other} into {@code pixels}. A mean of means must name another {@code round}, 0 or 1. */
    void average(Workbench bench, A other, A pixels, int round);

    /** Gives {@code other} the bench's {@code weights} in {@code pixels}. */
    void mix(Workbench bench, A other, A pixels);

    static boolean picks(Workbench bench, int pixel) {
        return Cells.bayer(bench.pixels.cells[pixel]) < bench.weights[pixel];
    }

    static void pick(Workbench bench, byte[] other, byte[] pixels) {
        for (int i = 0; i < bench.pixels.count; i++) {
            pixels[i] = picks(bench, i) ? other[i] : pixels[i];
        }
    }

    static void interpolate(Workbench bench, int[] other, int[] pixels) {
        for (int i = 0; i < bench.pixels.count; i++) {
            pixels[i] = Argb.lerp(pixels[i], other[i], bench.weights[i] * (256 / WHOLE));
        }
    }

    /** Palette indices, averaged through a blend table. */
    record Indices(ColorMaps maps) implements Medium<byte[]> {
        @Override
        public byte[] spare(Workbench bench, int number) {
            return bench.spareIndices[number];
        }

        @Override
        public void average(Workbench bench, byte[] other, byte[] pixels, int round) {
            Lookups.blend(bench.pixels, other, maps.half(), round == 0 ? Cells.TINT_PHASE : Cells.BLEND_PHASE, pixels);
        }

        @Override
        public void mix(Workbench bench, byte[] other, byte[] pixels) {
            pick(bench, other, pixels);
        }
    }

    /** True colours, which {@code smooth} mixes by interpolation in place of dithering. */
    record Colors(boolean smooth) implements Medium<int[]> {
        @Override
        public int[] spare(Workbench bench, int number) {
            return bench.spareColors[number];
        }

        @Override
        public void average(Workbench bench, int[] other, int[] pixels, int round) {
            for (int i = 0; i < bench.pixels.count; i++) {
                pixels[i] = (pixels[i] & other[i]) + (((pixels[i] ^ other[i]) & 0xfefefefe) >>> 1);
            }
        }

        @Override
        public void mix(Workbench bench, int[] other, int[] pixels) {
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
