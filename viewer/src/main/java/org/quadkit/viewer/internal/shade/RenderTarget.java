package org.quadkit.viewer.internal.shade;

/** A frame's pixels: palette indices or colours. The other array is empty. */
public record RenderTarget(int width, int height, byte[] indices, int[] rgb) {
    public static RenderTarget of(int width, int height, boolean indexed) {
        int size = width * height;
        return new RenderTarget(width, height, new byte[indexed ? size : 0], new int[indexed ? 0 : size]);
    }

    public boolean isIndexed() {
        return indices.length > 0;
    }
}
