package org.quadkit.formats.bsp;

/**
 * The layout of a face's lightmap in the light lump: for each style in turn, a grid of samples by rows.
 *
 * @param offset where the first grid begins: in samples for Quake, in bytes for Quake II and Half-Life
 * @param toSamples from the world to the grid, in which sample {@code i} lies exactly at {@code i}
 * @param offsetInBytes which of the two it is; a colour need not begin at a multiple of three
 */
public record LightLayout(
        int width, int height, IntArray styles, int offset, Projection toSamples, boolean offsetInBytes) {
    /** For a face that no light reaches. */
    public static final LightLayout NONE = new LightLayout(1, 1, IntArray.of(), 0, Projection.ZERO, false);

    /** The samples in all its grids. */
    public int sampleCount() {
        return width * height * styles.length();
    }
}
