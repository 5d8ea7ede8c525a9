package org.quadkit.viewer.internal.raster;

/**
 * One scanline as spans from left to right, each with its polygon and that polygon's 1/z plane. It reads its
 * {@link SpanBuffer}'s arrays, until it is detached.
 */
public final class SpanRow {
    /** The polygon number of the sky and the void. */
    public static final int NOTHING = -1;

    /** A span is its end column, its polygon, and the offset of its plane. */
    static final int SPAN = 3;

    private static final int PLANE = 3;

    private int[] spans = {};
    /** Each is a step per column, a step per row, and a value at the origin. */
    private double[] planes = {};

    private int first;
    private int size;

    private int[] ownSpans = {};
    private double[] ownPlanes = {};

    void show(int[] newSpans, int from, int to, double[] newPlanes) {
        spans = newSpans;
        planes = newPlanes;
        first = from;
        size = (to - from) / SPAN;
    }

    /** Takes a copy, which outlasts the buffer's band. */
    public void detach() {
        if (ownSpans.length < SPAN * size) {
            ownSpans = new int[2 * SPAN * size];
            ownPlanes = new double[2 * PLANE * size];
        }
        System.arraycopy(spans, first, ownSpans, 0, SPAN * size);
        for (int span = 0; span < size; span++) {
            System.arraycopy(planes, ownSpans[SPAN * span + 2], ownPlanes, PLANE * span, PLANE);
            ownSpans[SPAN * span + 2] = PLANE * span;
        }
        show(ownSpans, 0, SPAN * size, ownPlanes);
    }

    public int size() {
        return size;
    }

    public int end(int span) {
        return spans[first + SPAN * span];
    }

    /** The number of the span's polygon within its view layer. */
    public int polygon(int span) {
        return spans[first + SPAN * span + 1];
    }

    /** Evaluates the span's 1/z plane, which may be extrapolated past its ends and into other rows. */
    public double inverseDepth(int span, double x, double y) {
        int plane = spans[first + SPAN * span + 2];
        return planes[plane] * x + planes[plane + 1] * y + planes[plane + 2];
    }
}
