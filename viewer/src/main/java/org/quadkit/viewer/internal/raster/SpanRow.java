package org.quadkit.viewer.internal.raster;

import java.util.Arrays;

/** One row of the screen as spans from left to right, each with its polygon and that polygon's nearness. */
public final class SpanRow {
    /** The polygon of the sky and the void. */
    public static final int NOTHING = -1;

    private int[] endsAndPolygons = new int[128];
    private double[] nearness = new double[128];
    private int size;

    public void clear() {
        size = 0;
    }

    void add(int end, int polygon, double atColumnZero, double perColumn) {
        if (2 * size == nearness.length) {
            endsAndPolygons = Arrays.copyOf(endsAndPolygons, 4 * size);
            nearness = Arrays.copyOf(nearness, 4 * size);
        }
        endsAndPolygons[2 * size] = end;
        endsAndPolygons[2 * size + 1] = polygon;
        nearness[2 * size] = atColumnZero;
        nearness[2 * size + 1] = perColumn;
        size++;
    }

    public int size() {
        return size;
    }

    public int end(int span) {
        return endsAndPolygons[2 * span];
    }

    /** Its number in its layer. */
    public int polygon(int span) {
        return endsAndPolygons[2 * span + 1];
    }

    /** The span's plane goes on past its ends. */
    public double nearness(int span, int x) {
        return nearness[2 * span] + nearness[2 * span + 1] * x;
    }
}
