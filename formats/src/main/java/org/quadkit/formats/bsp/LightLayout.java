package org.quadkit.formats.bsp;

import com.google.common.primitives.ImmutableIntArray;

/**
 * Where a face's baked light lies: for each style in turn, a grid of samples by rows.
 *
 * @param offset the number of samples before the first grid
 * @param toSamples from the world to the grid, in which sample {@code i} lies exactly at {@code i}
 */
public record LightLayout(int width, int height, ImmutableIntArray styles, int offset, Projection toSamples) {
    /** For a face that no light reaches. */
    public static final LightLayout NONE = new LightLayout(1, 1, ImmutableIntArray.of(), 0, Projection.ZERO);

    /** The samples in all its grids. */
    public int sampleCount() {
        return width * height * styles.length();
    }
}
