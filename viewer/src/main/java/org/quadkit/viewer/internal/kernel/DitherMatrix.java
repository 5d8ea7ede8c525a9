package org.quadkit.viewer.internal.kernel;

import java.util.stream.IntStream;
import org.quadkit.converters.internal.color.Bayer;

/**
 * Every dither threshold of a pixel, packed in an {@code int} that depends on its place in a 4x4 tile. The phases are
 * orthogonal Latin squares: each takes all four values in every 2x2 block, and any two meet in all sixteen ways in a
 * tile, so that one step's dither does not bias the next.
 */
public final class DitherMatrix {
    /** Bits 0 and 1 dither a light level's low bits; with the phase at bit 8, adding a level gives a map's row. */
    public static final int ROW_MASK = 0x3fc;
    /** Each phase is two bits. */
    public static final int SHADE_PHASE = 8;

    public static final int TINT_PHASE = 10;
    public static final int TEXEL_PHASE = 24;
    public static final int BLEND_PHASE = 26;
    /** Each threshold is four bits. */
    public static final int ACROSS = 12;

    public static final int DOWN = 16;
    public static final int MIP = 20;

    /** The low bits hold all that the tint and shade maps need. */
    public static final int LIGHT_BITS = 12;

    /** Long enough for the widest vector to start at any of the first four. */
    static final int ROW_LENGTH = 68;

    static final int[] ROWS = IntStream.range(0, 4 * ROW_LENGTH)
            .map(i -> at(i % ROW_LENGTH, i / ROW_LENGTH))
            .toArray();

    /** The same rows of {@link Kernels#ROUND} plus a centred threshold, which rounds and dithers in one addition. */
    static final float[] ROUND_ACROSS = rounding(ACROSS);

    static final float[] ROUND_DOWN = rounding(DOWN);

    private DitherMatrix() {}

    private static float[] rounding(int bit) {
        float[] rounding = new float[ROWS.length];
        for (int i = 0; i < rounding.length; i++) {
            rounding[i] = Kernels.ROUND - LightmappedSpan.CENTRING + ((ROWS[i] >> bit) & 15);
        }
        return rounding;
    }

    /** The 4x4 Bayer threshold, whose patterns are the finest: for mixing two pictures that differ much. */
    public static int bayer(int cell) {
        return ((cell >> (TEXEL_PHASE - 2)) & 12) | ((cell >> MIP) & 3);
    }

    private static int at(int x, int y) {
        int fine = Bayer.of2x2(x, y);
        int block = Bayer.of2x2(x >> 1, y >> 1);
        int first = fine ^ block;
        int second = fine ^ twist(block);
        int third = fine ^ twist(twist(block));
        return third
                | (first << SHADE_PHASE)
                | (fine << TEXEL_PHASE)
                | (second << TINT_PHASE)
                | (third << BLEND_PHASE)
                | (((twist(fine) << 2) | block) << ACROSS)
                | (((twist(twist(fine) ^ 1) << 2) | twist(block)) << DOWN)
                | (((second << 2) | block) << MIP);
    }

    /** Multiplies by a generator of the field of four elements. */
    private static int twist(int element) {
        return (0b01_11_10_00 >> (2 * element)) & 3;
    }
}
