package org.quadkit.viewer.internal.geometry;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** The screen polygons of a draw list, sorted into bands. Refilled each frame without garbage. */
public final class ScreenPolygons {
    /** An edge is this many values: its rows, its column at the first of them, and its step per row. */
    public static final int EDGE_SIZE = 3;
    /** Columns and steps are fixed-point numbers with this many bits of fraction. */
    public static final int EDGE_FRACTION = 24;

    private final List<ScreenPolygon> pool = new ArrayList<>();
    private int count;
    private long[] edges = new long[256 * EDGE_SIZE];
    private int edgeEnd;
    private IntList[] opaqueBins = {};
    private IntList[] overlayBins = {};
    private IntList[] resolvedSpans = {};
    private float[] deformed = {};
    private int deformedEnd;

    /**
     * A band's spans of the polygons that came in exact order, and so are in no bin. Each is its polygon's number, its
     * row, and its first and end columns. They do not overlap, and those of one polygon follow each other.
     */
    public IntList resolvedSpans(int band) {
        return resolvedSpans[band];
    }

    /** The numbers of the other polygons that touch a band, in order. */
    public IntList bin(int band, boolean opaque) {
        return opaque ? opaqueBins[band] : overlayBins[band];
    }

    public ScreenPolygon polygon(int number) {
        return pool.get(number);
    }

    public long[] edges() {
        return edges;
    }

    public static int firstRow(long rows) {
        return (int) rows & 0xffff;
    }

    public static int endRow(long rows) {
        return (int) rows >>> 16;
    }

    public static boolean isRightSide(long rows) {
        return rows < 0;
    }

    public void clear(int bands) {
        if (opaqueBins.length < bands) {
            opaqueBins = Stream.generate(IntList::new).limit(bands).toArray(IntList[]::new);
            resolvedSpans = Stream.generate(IntList::new).limit(bands).toArray(IntList[]::new);
            overlayBins = Stream.generate(IntList::new).limit(bands).toArray(IntList[]::new);
        }
        for (int band = 0; band < bands; band++) {
            opaqueBins[band].clear();
            overlayBins[band].clear();
            resolvedSpans[band].clear();
        }
        count = 0;
        edgeEnd = 0;
        deformedEnd = 0;
    }

    /** The polygon to fill in next; it counts once it is kept. */
    ScreenPolygon next(Shape shape, float[] vertices) {
        if (count == pool.size()) {
            pool.add(new ScreenPolygon(count, shape, vertices));
        }
        ScreenPolygon polygon = pool.get(count);
        polygon.shape = shape;
        polygon.vertices = vertices;
        polygon.firstEdge = edgeEnd;
        return polygon;
    }

    void addEdge(int firstRow, int endRow, boolean rightSide, double column, double step) {
        if (edgeEnd == edges.length) {
            edges = Arrays.copyOf(edges, 2 * edgeEnd);
        }
        edges[edgeEnd++] = (rightSide ? Long.MIN_VALUE : 0) | ((long) endRow << 16) | firstRow;
        edges[edgeEnd++] = (long) (column * (1 << EDGE_FRACTION));
        edges[edgeEnd++] = (long) (step * (1 << EDGE_FRACTION));
    }

    int edgeEnd() {
        return edgeEnd;
    }

    /** Drops the edges of a polygon whose spans are resolved, and keeps it if it {@code hasSpans}, which is returned. */
    boolean keepResolved(ScreenPolygon polygon, boolean hasSpans) {
        edgeEnd = polygon.firstEdge;
        count += hasSpans ? 1 : 0;
        return hasSpans;
    }

    /** Sorts it into the bands of the rows from {@code top} up to {@code bottom}. */
    void keep(ScreenPolygon polygon, int top, int bottom) {
        IntList[] bins = polygon.shape.isOpaque() ? opaqueBins : overlayBins;
        int end = Math.min(bottom, polygon.bottom);
        for (int band = Math.max(top, polygon.top) / Projection.BAND_ROWS; band * Projection.BAND_ROWS < end; band++) {
            bins[band].add(count);
        }
        count++;
    }

    /** Copies vertices to where they may be deformed, and returns their offset in {@link #deformed}. */
    int copy(float[] vertices) {
        if (deformedEnd + vertices.length > deformed.length) {
            // Polygons made so far keep the old array.
            deformed = new float[2 * (deformed.length + vertices.length)];
            deformedEnd = 0;
        }
        System.arraycopy(vertices, 0, deformed, deformedEnd, vertices.length);
        deformedEnd += vertices.length;
        return deformedEnd - vertices.length;
    }

    float[] deformed() {
        return deformed;
    }
}
