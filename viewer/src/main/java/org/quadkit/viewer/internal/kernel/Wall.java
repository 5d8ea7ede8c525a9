package org.quadkit.viewer.internal.kernel;

/**
 * A lit polygon whose Quadricolor texture repeats, is dithered and shows at full size. With w its nearness, s and t the
 * texel's coordinates and u and v the lixel's, it holds w, s * w, t * w, u * w and v * w, which are linear on the screen.
 */
public final class Wall {
    public static final int W = 0;
    public static final int S = 1;
    public static final int T = 2;
    public static final int U = 3;
    public static final int V = 4;
    public static final int VALUES = 5;

    /** At the first pixel of a run. Coordinates count sixteenths of a cell. */
    public final float[] start = new float[VALUES];

    public final float[] perColumn = new float[VALUES];

    public Grid texels = Grid.ofLixels(1, 1);
    public Grid lixels = Grid.ofLixels(1, 1);

    /** What a lixel's place is too large by, since its coordinates keep the bits of {@link Kernels#ROUND}. */
    int lixelZero() {
        return (Kernels.ROUND_BITS * (lixels.width() + 1)) << (Cells.LIGHT_BITS - 4);
    }
}
