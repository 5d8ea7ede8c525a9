package org.quadkit.formats.model;

/** A skin or sprite picture, as palette indices. */
public final class Pixels {
    private final int width;
    private final int height;
    private final byte[] indices;

    Pixels(int width, int height, byte[] indices) {
        this.width = width;
        this.height = height;
        this.indices = indices;
    }

    /** At least 1. */
    public int width() {
        return width;
    }

    /** At least 1. */
    public int height() {
        return height;
    }

    /** A copy of the indices, by rows from the top. */
    public byte[] indices() {
        return indices.clone();
    }
}
