package org.quadkit.viewer.internal.kernel;

/**
 * A batch of one polygon's fragments as a structure of arrays, which each kernel processes in one pass. The arrays are
 * small enough to stay in the L1 cache, and are padded so that the last vector may overrun the count.
 */
public final class Fragments {
    public static final int CAPACITY = 768;

    /** More than the widest vector. */
    public static final int PADDING = 64;

    public static final int LENGTH = CAPACITY + PADDING;

    /** Perspective-correct barycentric coordinates (the weights of basis vertices 1 and 2), and depth. */
    public final float[] p = new float[LENGTH];

    public final float[] q = new float[LENGTH];
    public final float[] z = new float[LENGTH];
    /** Each pixel's dither word; see {@link DitherMatrix}. */
    public final int[] dither = new int[LENGTH];

    public int count;
}
