package org.quadkit.viewer.internal.kernel;

/**
 * Pixels of one polygon, run after run, which the kernels work through a step at a time. The arrays are small enough
 * to stay in the first-level cache, and have room for a last vector to run over the end.
 */
public final class Fragments {
    public static final int CAPACITY = 768;
    public static final int LENGTH = CAPACITY + 64;

    /** Each pixel's place on its polygon, and its depth. */
    public final float[] p = new float[LENGTH];

    public final float[] q = new float[LENGTH];
    public final float[] z = new float[LENGTH];
    /** See {@link DitherMatrix}. */
    public final int[] cells = new int[LENGTH];

    public int count;
}
