package org.quadkit.viewer.internal.shade;

/**
 * Pixels of a frame: palette indices or colours. The other array is empty.
 *
 * @param top the first row that it holds
 */
public record RenderTarget(int width, int height, byte[] indices, int[] rgb, int top) {
    private static final byte[] NO_INDICES = {};

    public static RenderTarget of(int width, int height, boolean indexed) {
        int size = width * height;
        return new RenderTarget(width, height, new byte[indexed ? size : 0], new int[indexed ? 0 : size], 0);
    }

    /** Some of this frame's rows, from {@code firstRow} on, in true colour and in an array of their own. */
    public RenderTarget rowsIn(int[] colors, int firstRow) {
        return new RenderTarget(width, height, NO_INDICES, colors, firstRow);
    }

    public boolean isIndexed() {
        return indices.length > 0;
    }

    /** Where a row begins in its array. */
    public int rowStart(int y) {
        return (y - top) * width;
    }
}
