package org.quadkit.viewer.internal.kernel;

import java.util.stream.IntStream;
import org.quadkit.converters.internal.color.Bayer;
import org.quadkit.converters.internal.color.CellSpacing;

/**
 * Ordered dithering: all of a pixel's thresholds, packed into one {@code int} (its dither word) that depends on its
 * position in a 4x4 tile. A phase is a 2-bit threshold that picks one of a Quadricolor's four subcolours. The phases
 * are orthogonal Latin squares: each takes all four values in every 2x2 block, and any two occur in all sixteen
 * combinations in a tile, so that the dither of one lookup is uncorrelated with that of the next.
 */
public final class DitherMatrix {
    /**
     * Bits 0 and 1 dither a light level's two fractional bits, and the shade phase is at bit 8. So {@code (level +
     * dither) & ROW_MASK} selects the row of a colour map.
     */
    public static final int ROW_MASK = 0x3fc;
    /** Bit positions of the 2-bit phases. */
    public static final int SHADE_PHASE = 8;

    public static final int TINT_PHASE = 10;
    public static final int TEXEL_PHASE = 24;
    public static final int BLEND_PHASE = 26;
    /** Bit positions of the 4-bit thresholds, which dither texture coordinates and the mip level. */
    public static final int X_THRESHOLD = 12;

    public static final int Y_THRESHOLD = 16;
    public static final int MIP = 20;

    /** This many low bits of a dither word hold all that the tint and shade lookups need. */
    public static final int LIGHT_BITS = 12;

    /** Each row repeats its four words, so that the widest vector can be loaded from any of the first four. */
    static final int ROW_LENGTH = 68;

    static final int[] ROWS = IntStream.range(0, 4 * ROW_LENGTH)
            .map(i -> at(i % ROW_LENGTH, i / ROW_LENGTH))
            .toArray();

    /**
     * Laid out like {@link #ROWS}: {@link Kernels#ROUND} plus a zero-centred threshold, so that one addition both
     * dithers and rounds.
     */
    static final float[] ROUND_X = rounding(X_THRESHOLD);

    static final float[] ROUND_Y = rounding(Y_THRESHOLD);

    private static final int[] SHADE_PHASES = phases(SHADE_PHASE);
    private static final int[] TEXEL_PHASES = phases(TEXEL_PHASE);

    private DitherMatrix() {}

    private static float[] rounding(int bit) {
        float[] rounding = new float[ROWS.length];
        for (int i = 0; i < rounding.length; i++) {
            rounding[i] = Kernels.ROUND - LightmappedSpan.DITHER_BIAS + ((ROWS[i] >> bit) & 15);
        }
        return rounding;
    }

    /**
     * The phases for an inverse palette, laid out like {@link #ROWS}. After Quadricolor texels they must differ from
     * theirs, which are the finest. They are tables because Java 17 has miscompiled a vector shift by one of two constants.
     */
    static int[] phasesOf(CellSpacing spacing) {
        return spacing == CellSpacing.EVEN ? SHADE_PHASES : TEXEL_PHASES;
    }

    private static int[] phases(int bit) {
        return IntStream.of(ROWS).map(dither -> (dither >> bit) & 3).toArray();
    }

    /** The 4x4 Bayer threshold. Its pattern is the least visible, so it is used to mix images that differ much. */
    public static int bayer(int dither) {
        return ((dither >> (TEXEL_PHASE - 2)) & 12) | ((dither >> MIP) & 3);
    }

    private static int at(int x, int y) {
        int fine = Bayer.of2x2(x, y);
        int block = Bayer.of2x2(x >> 1, y >> 1);
        int first = fine ^ block;
        int second = fine ^ timesGenerator(block);
        int third = fine ^ timesGenerator(timesGenerator(block));
        return third
                | (first << SHADE_PHASE)
                | (fine << TEXEL_PHASE)
                | (second << TINT_PHASE)
                | (third << BLEND_PHASE)
                | (((timesGenerator(fine) << 2) | block) << X_THRESHOLD)
                | (((timesGenerator(timesGenerator(fine) ^ 1) << 2) | timesGenerator(block)) << Y_THRESHOLD)
                | (((second << 2) | block) << MIP);
    }

    /** Multiplies by a generator of the finite field GF(4): the standard construction of orthogonal Latin squares. */
    private static int timesGenerator(int element) {
        return (0b01_11_10_00 >> (2 * element)) & 3;
    }
}
