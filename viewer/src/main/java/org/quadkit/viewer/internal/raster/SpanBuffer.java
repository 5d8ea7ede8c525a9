package org.quadkit.viewer.internal.raster;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.quadkit.viewer.internal.geometry.IntList;
import org.quadkit.viewer.internal.geometry.Projection;
import org.quadkit.viewer.internal.geometry.ScreenPolygon;

/**
 * Finds the nearest opaque polygon at each pixel of a band. It compares depths once a span, not once a pixel, and not
 * at all for a polygon that is known to lie behind what is there.
 */
public final class SpanBuffer {
    private static final int FIRST_POLYGON = 2;
    private static final int NO_SPAN = -1;

    private final SpanRows rows = new SpanRows();
    private final PolygonSpans outline = new PolygonSpans();
    private final DepthPlane depth = new DepthPlane();
    private final List<ScreenPolygon> polygons = new ArrayList<>();
    /** The same as a {@link SpanRow} names them. */
    private final IntList numbers = new IntList();

    /** Per column, per row and at the origin, for each owner. */
    private double[] planes = new double[3 * 256];
    /** For each 64 columns, a inverse depth that nothing drawn there falls below. */
    private double[] farthest = {};
    /** Pairs of first and end column. */
    private int[] won = {};

    /** Each owner's first span; then for each span its row, first and end column, and the owner's next span. */
    private final IntList firstSpans = new IntList();

    private final IntList spans = new IntList();

    private int width;
    private int top;
    private int rowCount;
    private int freePixels;
    private boolean farthestKnown;

    /** Starts a band, all of it or only the runs of {@code window}. */
    public void reset(Projection lens, int band, @Nullable Runs window) {
        if (width != lens.width()) {
            width = lens.width();
            farthest = new double[width / Long.SIZE + 1];
            won = new int[width + 2];
        }
        top = band * Projection.BAND_ROWS;
        rowCount = Math.min(Projection.BAND_ROWS, lens.height() - top);
        rows.reset(width, window == null ? SpanRows.BACKGROUND : SpanRows.BLOCKED);
        freePixels = window == null ? width * rowCount : 0;
        for (int run = 0; window != null && run < window.size(); run++) {
            int start = rows.place(window.y(run) - top, 0);
            rows.assign(start + window.from(run), start + window.to(run), SpanRows.BACKGROUND);
            freePixels += window.to(run) - window.from(run);
        }
        polygons.clear();
        numbers.clear();
        planes[3 * SpanRows.BACKGROUND + 2] = -Float.MAX_VALUE;
        planes[3 * SpanRows.BLOCKED + 2] = Float.MAX_VALUE;
        Arrays.fill(farthest, Double.MAX_VALUE);
        farthestKnown = true;
    }

    public void insert(ScreenPolygon polygon, long[] edges) {
        if (polygon.inExactOrder && freePixels == 0) {
            return;
        }
        depth.set(polygon, false);
        boolean behind = polygon.inExactOrder || isBehindAll(polygon);
        if (behind && isCovered(polygon)) {
            return;
        }
        outline.trace(polygon, edges, top);
        int owner = FIRST_POLYGON + polygons.size();
        if (planes.length < 3 * owner + 3) {
            planes = Arrays.copyOf(planes, 2 * planes.length);
        }
        planes[3 * owner] = depth.perX;
        planes[3 * owner + 1] = depth.perY;
        planes[3 * owner + 2] = depth.atOrigin;
        if (behind ? fillGaps(owner) : takeNearer(owner)) {
            polygons.add(polygon);
            numbers.add(polygon.isSky ? SpanRow.NOTHING : polygon.number);
            noteFarthest(polygon);
        }
    }

    /** Sorts the finished spans by polygon. */
    public void collect() {
        firstSpans.clear();
        spans.clear();
        for (int owner = 0; owner < FIRST_POLYGON + polygons.size(); owner++) {
            firstSpans.add(NO_SPAN);
        }
        for (int row = rowCount - 1; row >= 0; row--) {
            collectRow(row);
        }
    }

    /** How many polygons won pixels at some time. */
    public int polygonCount() {
        return polygons.size();
    }

    public ScreenPolygon polygon(int number) {
        return polygons.get(number);
    }

    public boolean isVisible(int number) {
        return firstSpans.get(FIRST_POLYGON + number) != NO_SPAN;
    }

    public void runsOf(int number, RunSink sink) {
        emit(FIRST_POLYGON + number, sink);
    }

    /** Gives {@code sink} the pixels that no polygon covers. */
    public void backgroundRuns(RunSink sink) {
        emit(SpanRows.BACKGROUND, sink);
    }

    /** Readies an overlay for {@link #overlayRuns}, and returns its depth; null if it is surely hidden. */
    public @Nullable DepthPlane traceOverlay(ScreenPolygon polygon, long[] edges) {
        boolean decal = polygon.shape.material().decal();
        depth.set(polygon, decal);
        if (!decal && isBehindAll(polygon) && isCovered(polygon)) {
            return null;
        }
        outline.trace(polygon, edges, top);
        return depth;
    }

    public DepthPlane tracedDepth() {
        return depth;
    }

    /** Gives {@code sink} the pixels where the overlay is in front of all that is opaque. */
    public void overlayRuns(RunSink sink) {
        for (int row = outline.firstRow; row < outline.endRow; row++) {
            int count = findNearer(row);
            for (int i = 0; i < count; i += 2) {
                sink.add(top + row, won[i], won[i + 1]);
            }
        }
    }

    /**
     * Writes to {@code steps}, from {@code at}, how far each pixel of a run of the traced overlay lies before what is
     * opaque: from 0, up to {@code most} at {@code range} map units. Returns whether any is below that.
     */
    public boolean clearance(int y, int from, int to, double range, int most, int[] steps, int at) {
        int rowStart = rows.place(y - top, 0);
        double own = depth.at(0, y);
        boolean anyNear = false;
        for (int x = from, span = rows.spanStart(rowStart + from); x < to; ) {
            int plane = 3 * rows.ownerOfSpanAt(span);
            span = rows.spanEnd(span);
            int end = Math.min(to, span - rowStart);
            double behind = planes[plane + 2] + planes[plane + 1] * y;
            // Depths differ by the difference of inverse depth over their product.
            double nearestOwn = Math.max(own + depth.perX * x, own + depth.perX * (end - 1));
            double first = (own + depth.perX * x) - (behind + planes[plane] * x) * (1 + range * nearestOwn);
            double last =
                    (own + depth.perX * (end - 1)) - (behind + planes[plane] * (end - 1)) * (1 + range * nearestOwn);
            if (first >= 0 && last >= 0) {
                Arrays.fill(steps, at + x - from, at + end - from, most);
                x = end;
            }
            for (; x < end; x++) {
                double near = own + depth.perX * x;
                double far = behind + planes[plane] * x;
                steps[at + x - from] =
                        Math.max(0, Math.min(most, (int) ((near - far) * most / (range * near * far) + 0.5)));
                anyNear = true;
            }
        }
        return anyNear;
    }

    /** The inverse depth of the nearest opaque polygon at a pixel. */
    public double inverseDepthAt(int x, int y) {
        int plane = 3 * rows.ownerOfSpanAt(rows.spanStart(rows.place(y - top, x)));
        return planes[plane + 2] + planes[plane + 1] * y + planes[plane] * x;
    }

    /** Copies out one row's spans. A sky counts as background. */
    public void copyRow(int y, SpanRow out) {
        int rowStart = rows.place(y - top, 0);
        for (int start = rowStart; start < rowStart + width; ) {
            int owner = rows.ownerOfSpanAt(start);
            start = visibleEnd(start, owner, rowStart + width);
            int number = owner < FIRST_POLYGON ? SpanRow.NOTHING : numbers.get(owner - FIRST_POLYGON);
            if (number == SpanRow.NOTHING) {
                out.add(start - rowStart, number, 0, 0, 0);
            } else {
                out.add(start - rowStart, number, planes[3 * owner], planes[3 * owner + 1], planes[3 * owner + 2]);
            }
        }
    }

    private boolean fillGaps(int owner) {
        int filled = 0;
        for (int row = outline.firstRow; row < outline.endRow; row++) {
            int start = rows.place(row, 0);
            filled += rows.fillGaps(start + outline.left(row), start + outline.right(row), owner);
        }
        freePixels -= filled;
        return filled > 0;
    }

    private boolean takeNearer(int owner) {
        boolean any = false;
        for (int row = outline.firstRow; row < outline.endRow; row++) {
            int start = rows.place(row, 0);
            int count = findNearer(row);
            for (int i = 0; i < count; i += 2) {
                rows.assign(start + won[i], start + won[i + 1], owner);
                any = true;
            }
        }
        return any;
    }

    /** Fills {@code won} with where the traced polygon is the nearest in a row; returns how many values that is. */
    private int findNearer(int row) {
        int x = outline.left(row);
        int right = outline.right(row);
        if (x >= right) {
            return 0;
        }
        int rowStart = rows.place(row, 0);
        double y = top + row;
        double atColumnZero = depth.atOrigin + depth.perY * y;
        int count = 0;
        int span = rows.spanStart(rowStart + x);
        while (x < right) {
            int plane = 3 * rows.ownerOfSpanAt(span);
            span = rows.spanEnd(span);
            int end = Math.min(right, span - rowStart);
            double lead = atColumnZero - (planes[plane + 2] + planes[plane + 1] * y);
            double leadPerX = depth.perX - planes[plane];
            boolean winsFirst = lead + leadPerX * x > 0;
            boolean winsLast = lead + leadPerX * (end - 1) > 0;
            if (winsFirst || winsLast) {
                int crossing =
                        winsFirst == winsLast ? x : Math.max(x + 1, Math.min(end - 1, (int) (-lead / leadPerX + 1)));
                int from = winsFirst ? x : crossing;
                if (count == 0 || won[count - 1] != from) {
                    won[count] = from;
                    count += 2;
                }
                won[count - 1] = winsLast ? end : crossing;
            }
            x = end;
        }
        return count;
    }

    private boolean isBehindAll(ScreenPolygon polygon) {
        if (!farthestKnown) {
            return false;
        }
        double nearest = polygon.nearestW * polygon.depthScale;
        for (int cell = polygon.left >> 6; cell <= (polygon.right - 1) >> 6; cell++) {
            if (nearest >= farthest[cell] && extremeIn(cell, 1) >= farthest[cell]) {
                return false;
            }
        }
        return true;
    }

    private void noteFarthest(ScreenPolygon polygon) {
        // Polygons in exact order are most of their map, and leave little that would gain from these bounds.
        farthestKnown &= !polygon.inExactOrder;
        double least = polygon.farthestW * polygon.depthScale;
        for (int cell = polygon.left >> 6; farthestKnown && cell <= (polygon.right - 1) >> 6; cell++) {
            if (least < farthest[cell]) {
                farthest[cell] = Math.min(farthest[cell], Math.max(least, extremeIn(cell, -1)));
            }
        }
    }

    /** The greatest ({@code sign} 1) or least (-1) inverse depth of the current plane in 64 columns of the band. */
    private double extremeIn(int cell, int sign) {
        double halfWidth = Long.SIZE / 2.0;
        double halfHeight = Projection.BAND_ROWS / 2.0;
        double centre = depth.atOrigin + depth.perX * (Long.SIZE * cell + halfWidth) + depth.perY * (top + halfHeight);
        return centre + sign * (Math.abs(depth.perX) * halfWidth + Math.abs(depth.perY) * halfHeight);
    }

    private boolean isCovered(ScreenPolygon polygon) {
        int endRow = Math.min(rowCount, polygon.bottom - top);
        for (int row = Math.max(0, polygon.top - top); row < endRow; row++) {
            int end = rows.place(row, polygon.right);
            if (rows.firstFree(rows.place(row, polygon.left), end) < end) {
                return false;
            }
        }
        return true;
    }

    private void collectRow(int row) {
        int rowStart = rows.place(row, 0);
        int rowEnd = rowStart + width;
        for (int start = rowStart; start < rowEnd; ) {
            int owner = rows.ownerOfSpanAt(start);
            int end = visibleEnd(start, owner, rowEnd);
            if (owner != SpanRows.BLOCKED) {
                int span = spans.size();
                spans.add(top + row);
                spans.add(start - rowStart);
                spans.add(end - rowStart);
                spans.add(firstSpans.get(owner));
                firstSpans.set(owner, span);
            }
            start = end;
        }
    }

    /** Where a corner lies on a neighbour's edge, rounding can leave one pixel to nobody. The span before it gets it. */
    private int visibleEnd(int start, int owner, int rowEnd) {
        int end = rows.spanEnd(start);
        return owner >= FIRST_POLYGON && end + 1 < rowEnd && isCrack(end) ? end + 1 : end;
    }

    private boolean isCrack(int start) {
        return rows.ownerOfSpanAt(start) == SpanRows.BACKGROUND
                && rows.spanEnd(start) == start + 1
                && rows.ownerOfSpanAt(start + 1) >= FIRST_POLYGON;
    }

    private void emit(int owner, RunSink sink) {
        for (int span = firstSpans.get(owner); span != NO_SPAN; span = spans.get(span + 3)) {
            sink.add(spans.get(span), spans.get(span + 1), spans.get(span + 2));
        }
    }
}
