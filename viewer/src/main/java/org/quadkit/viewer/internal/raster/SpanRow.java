package org.quadkit.viewer.internal.raster;

import java.util.Arrays;

/** One scanline as spans from left to right, each with its polygon and that polygon's 1/z plane. */
public final class SpanRow {
    /** The polygon number of the sky and the void. */
    public static final int NOTHING = -1;

    private static final int PLANE = 3;

    private int[] endsAndPolygons = new int[2 * 64];

    /** Each span's 1/z plane: its step per column, its step per row, and its value at the origin. */
    private double[] planes = new double[PLANE * 64];

    private int size;

    public void clear() {
        size = 0;
    }

    void add(int end, int polygon, double perX, double perY, double atOrigin) {
        if (PLANE * size == planes.length) {
            endsAndPolygons = Arrays.copyOf(endsAndPolygons, 2 * endsAndPolygons.length);
            planes = Arrays.copyOf(planes, 2 * planes.length);
        }
        endsAndPolygons[2 * size] = end;
        endsAndPolygons[2 * size + 1] = polygon;
        planes[PLANE * size] = perX;
        planes[PLANE * size + 1] = perY;
        planes[PLANE * size + 2] = atOrigin;
        size++;
    }

    public int size() {
        return size;
    }

    public int end(int span) {
        return endsAndPolygons[2 * span];
    }

    /** The number of the span's polygon within its view layer. */
    public int polygon(int span) {
        return endsAndPolygons[2 * span + 1];
    }

    /** Evaluates the span's 1/z plane, which may be extrapolated past its ends and into other rows. */
    public double inverseDepth(int span, double x, double y) {
        return planes[PLANE * span] * x + planes[PLANE * span + 1] * y + planes[PLANE * span + 2];
    }
}
