package org.quadkit.viewer.internal.kernel;

import org.quadkit.converters.internal.color.MipLayout;

/**
 * A lit polygon whose Quadricolor texture repeats, is dithered and has sides that are powers of two. With w its inverse depth,
 * s and t the texel's coordinates and u and v the lixel's, it holds values that are linear on the screen.
 */
public final class LightmappedSpan {
    public static final int W = 0;

    /** Each times w, in sixteenths of a texel at full size or of a lixel. */
    public static final int S = 1;

    public static final int T = 2;
    public static final int U = 3;
    public static final int V = 4;

    /** For mip levels: how many texels s and t gain from row to row and from column to column, times w squared. */
    public static final int S_DOWN = 5;

    public static final int T_DOWN = 6;
    public static final int S_ACROSS = 7;
    public static final int T_ACROSS = 8;
    public static final int VALUES = 9;

    /** The texels' places start at 0 in a kernel's output, and the lixels' here. One array leaves a register free. */
    public static final int LIXELS = Fragments.LENGTH;

    /** The dither moves a coordinate by this many sixteenths less than it does in a {@link SamplerState}. */
    public static final int CENTRING = 8;

    /** Each run is its row, its first column and its length. */
    public static final int RUN = 3;

    /** Together they have no more pixels than a {@link Fragments}. */
    public final int[] runs = new int[RUN * Fragments.CAPACITY];

    public int runEnd;

    /** At the first pixel of the first run. */
    public final float[] start = new float[VALUES];

    public final float[] perColumn = new float[VALUES];
    public final float[] perRow = new float[VALUES];
    public final MipBias levels = new MipBias();

    public MipLayout texture = new MipLayout(1, 1, 1, true);
    public int lixelWidth = 1;
    public int lixelHeight = 1;

    /** What a lixel's place is too large by, since its coordinates keep the bits of {@link Kernels#ROUND}. */
    int lixelZero() {
        return (Kernels.ROUND_BITS * (lixelWidth + 1)) << (DitherMatrix.LIGHT_BITS - 4);
    }

    /** A value at the first run's first column, some rows below it. */
    float inRow(int value, float rows) {
        return rows * perRow[value] + start[value];
    }

    float squaredAcross(float rows) {
        return inRow(S_ACROSS, rows) * inRow(S_ACROSS, rows) + inRow(T_ACROSS, rows) * inRow(T_ACROSS, rows);
    }
}
