package org.quadkit.viewer.internal.kernel;

import org.quadkit.converters.internal.color.MipLayout;

/**
 * The fast path's input: runs of a lightmapped polygon whose Quadricolor texture repeats, is dithered and has
 * power-of-two sides. It holds the gradients of values that are linear in screen space: w (1/z), the texture
 * coordinates s and t times w, and the lightmap coordinates u and v times w.
 */
public final class LightmappedSpan {
    public static final int W = 0;

    /** Each times w, in sixteenths of a level-0 texel or of a lixel. */
    public static final int S = 1;

    public static final int T = 2;
    public static final int U = 3;
    public static final int V = 4;

    /** For mip selection: the screen-space derivatives of s and t in texels, times w squared. */
    public static final int DS_DY = 5;

    public static final int DT_DY = 6;
    public static final int DS_DX = 7;
    public static final int DT_DX = 8;
    public static final int VALUES = 9;

    /** In a kernel's output, texel offsets start at 0 and lixel offsets here. Sharing one array saves a register. */
    public static final int LIXELS = Fragments.LENGTH;

    /** Half the range of a dither threshold, in sixteenths: subtracting it centres the dither on zero. */
    public static final int DITHER_BIAS = 8;

    /** Each run is its row, its first column and its length. */
    public static final int RUN = 3;

    /** The runs, which total at most {@link Fragments#CAPACITY} pixels. */
    public final int[] runs = new int[RUN * Fragments.CAPACITY];

    public int runEnd;

    /** The values at the first pixel of the first run. */
    public final float[] start = new float[VALUES];

    public final float[] perColumn = new float[VALUES];
    public final float[] perRow = new float[VALUES];
    public final MipBias levels = new MipBias();

    public MipLayout texture = new MipLayout(1, 1, 1, true);
    public int lixelWidth = 1;
    public int lixelHeight = 1;

    /** The excess in a packed lixel offset, because u and v still include the bits of {@link Kernels#ROUND}. */
    int lixelBias() {
        return (Kernels.ROUND_BITS * (lixelWidth + 1)) << (DitherMatrix.LIGHT_BITS - 4);
    }

    /** A value at the first run's first column, some rows below it. */
    float inRow(int value, float rows) {
        return rows * perRow[value] + start[value];
    }

    float squaredDerivativeX(float rows) {
        return inRow(DS_DX, rows) * inRow(DS_DX, rows) + inRow(DT_DX, rows) * inRow(DT_DX, rows);
    }
}
