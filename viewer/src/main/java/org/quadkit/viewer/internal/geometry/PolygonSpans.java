package org.quadkit.viewer.internal.geometry;

/** The columns that a polygon covers in each row of a band. */
public final class PolygonSpans {
    private final int[] lefts = new int[Projection.BAND_ROWS];
    private final int[] rights = new int[Projection.BAND_ROWS];
    /** Rows within the band; the end is excluded. */
    public int firstRow;

    public int endRow;

    public void scanConvert(ScreenPolygon polygon, long[] edges, int bandTop) {
        firstRow = Math.max(0, polygon.top - bandTop);
        endRow = Math.min(Projection.BAND_ROWS, polygon.bottom - bandTop);
        for (int at = polygon.firstEdge; at < polygon.edgeEnd; at += ScreenPolygons.EDGE_SIZE) {
            long rows = edges[at];
            int edgeTop = ScreenPolygons.firstRow(rows) - bandTop;
            int from = Math.max(firstRow, edgeTop);
            int to = Math.min(endRow, ScreenPolygons.endRow(rows) - bandTop);
            int[] side = ScreenPolygons.isRightSide(rows) ? rights : lefts;
            long step = edges[at + 2];
            long column = edges[at + 1] + step * (from - edgeTop);
            for (int row = from; row < to; row++) {
                side[row] =
                        Math.max(polygon.left, Math.min(polygon.right, (int) (column >> ScreenPolygons.EDGE_FRACTION)));
                column += step;
            }
        }
    }

    public int left(int row) {
        return lefts[row];
    }

    /** Excluded. */
    public int right(int row) {
        return rights[row];
    }
}
