package org.quadkit.viewer.internal.raster;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.quadkit.viewer.internal.geometry.IntList;
import org.quadkit.viewer.internal.geometry.PolygonSpans;
import org.quadkit.viewer.internal.geometry.Projection;
import org.quadkit.viewer.internal.geometry.ScreenPolygon;
import org.quadkit.viewer.internal.geometry.ScreenPolygons;

/**
 * Hidden-surface removal with a span buffer (S-buffer): finds the nearest opaque polygon at each pixel of a band. It
 * compares depth once per span, and not at all for spans that culling has resolved, or behind what is there. A span's owner
 * is its polygon, the background, or the area outside the window.
 */
public final class SpanBuffer {
    /** Owns no span. Its plane, which is infinitely far, stands for the sky and the void in a {@link SpanRow}. */
    private static final int FAR = 2;

    private static final int FIRST_POLYGON = 3;
    private static final int NO_SPAN = -1;

    private final SpanRows rows = new SpanRows();
    private final PolygonSpans polygonSpans = new PolygonSpans();
    private final DepthPlane depth = new DepthPlane();
    private final List<ScreenPolygon> polygons = new ArrayList<>();
    /** Each owner's polygon number, as {@link SpanRow} reports it. */
    private final IntList numbers = new IntList();

    /** Each owner's 1/z plane: its step per column, its step per row, and its value at the origin. */
    private double[] planes = new double[3 * 256];
    /** A coarse z-buffer: for each tile of 64 columns, a lower bound on the 1/z of everything drawn there. */
    private double[] coarseDepth = {};
    /** The result of {@link #findNearer}: pairs of first and end column. */
    private int[] nearerRanges = {};

    /** A linked list of spans per owner: the heads, then each span's row, first column, end column and next span. */
    private final IntList firstSpans = new IntList();

    private int[] spans = {};
    private int spanCount;
    /** The same spans as {@link SpanRow} has them, and where each row's end. Rows go from the bottom up. */
    private int[] rowSpans = {};

    private final int[] rowEnds = new int[Projection.BAND_ROWS + 1];

    private int width;
    private int top;
    private int rowCount;
    private boolean hasWindow;
    private boolean coarseDepthValid;

    /** Starts a band, all of it or only the runs of {@code window}. */
    public void reset(Projection projection, int band, @Nullable Runs window) {
        if (width != projection.width()) {
            width = projection.width();
            coarseDepth = new double[width / Long.SIZE + 1];
            nearerRanges = new int[width + 2];
        }
        top = band * Projection.BAND_ROWS;
        rowCount = Math.min(Projection.BAND_ROWS, projection.height() - top);
        rows.reset(width, window == null ? SpanRows.BACKGROUND : SpanRows.BLOCKED);
        hasWindow = window != null;
        if (window != null) {
            rows.open(window, top);
        }
        polygons.clear();
        numbers.clear();
        while (numbers.size() < FIRST_POLYGON) {
            numbers.add(SpanRow.NOTHING);
        }
        planes[3 * SpanRows.BACKGROUND + 2] = -Float.MAX_VALUE;
        planes[3 * SpanRows.BLOCKED + 2] = Float.MAX_VALUE;
        Arrays.fill(coarseDepth, Double.MAX_VALUE);
        coarseDepthValid = true;
    }

    /** Takes the band's resolved spans. Call it before {@link #insert}. */
    public void insertResolved(ScreenPolygons batch, int band) {
        IntList resolved = batch.resolvedSpans(band);
        int owner = 0;
        for (int at = 0, last = -1; at < resolved.size(); at += 4) {
            if (resolved.get(at) != last) {
                last = resolved.get(at);
                depth.set(batch.polygon(last), false);
                owner = nextOwner();
                keep(batch.polygon(last));
            }
            int start = rows.offset(resolved.get(at + 1) - top, 0);
            if (hasWindow) {
                rows.fillGaps(start + resolved.get(at + 2), start + resolved.get(at + 3), owner);
            } else {
                rows.claim(start + resolved.get(at + 2), start + resolved.get(at + 3), owner);
            }
        }
        // Where the order is exact, what is hidden has been culled already.
        coarseDepthValid = resolved.size() == 0;
    }

    public void insert(ScreenPolygon polygon, long[] edges) {
        depth.set(polygon, false);
        boolean behind = isBehindAll(polygon);
        if (behind && isCovered(polygon)) {
            return;
        }
        polygonSpans.scanConvert(polygon, edges, top);
        int owner = nextOwner();
        if (behind ? fillGaps(owner) : takeNearer(owner)) {
            keep(polygon);
            updateCoarseDepth(polygon);
        }
    }

    /** The owner that the current plane's polygon is, if it is kept. */
    private int nextOwner() {
        int owner = FIRST_POLYGON + polygons.size();
        if (planes.length < 3 * owner + 3) {
            planes = Arrays.copyOf(planes, 2 * planes.length);
        }
        planes[3 * owner] = depth.perX;
        planes[3 * owner + 1] = depth.perY;
        planes[3 * owner + 2] = depth.atOrigin;
        return owner;
    }

    private void keep(ScreenPolygon polygon) {
        polygons.add(polygon);
        numbers.add(polygon.isSky ? SpanRow.NOTHING : polygon.number);
    }

    /** Sorts the finished spans by polygon. */
    public void collect() {
        firstSpans.clear();
        spanCount = 0;
        rowEnds[rowCount] = 0;
        for (int owner = 0; owner < FIRST_POLYGON + polygons.size(); owner++) {
            firstSpans.add(NO_SPAN);
        }
        for (int row = rowCount - 1; row >= 0; row--) {
            collectRow(row);
        }
    }

    /** How many polygons were given pixels, including those that nearer ones have since hidden. */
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

    /** Scan-converts an overlay for {@link #overlayRuns}, and returns its depth plane; null if it is occluded. */
    public @Nullable DepthPlane traceOverlay(ScreenPolygon polygon, long[] edges) {
        boolean decal = polygon.shape.material().decal();
        depth.set(polygon, decal);
        if (!decal && isBehindAll(polygon) && isCovered(polygon)) {
            return null;
        }
        polygonSpans.scanConvert(polygon, edges, top);
        return depth;
    }

    public DepthPlane tracedDepth() {
        return depth;
    }

    /** Whether the overlay is in front of all that is opaque in any pixel. */
    public boolean isOverlaySeen() {
        for (int row = polygonSpans.firstRow; row < polygonSpans.endRow; row++) {
            if (findNearer(row) > 0) {
                return true;
            }
        }
        return false;
    }

    /** Gives {@code sink} the pixels where the overlay is in front of all that is opaque. */
    public void overlayRuns(RunSink sink) {
        for (int row = polygonSpans.firstRow; row < polygonSpans.endRow; row++) {
            int count = findNearer(row);
            for (int i = 0; i < count; i += 2) {
                sink.add(top + row, nearerRanges[i], nearerRanges[i + 1]);
            }
        }
    }

    /**
     * For the soft-depth effect, writes to {@code steps}, from {@code at}, how far each pixel of a run of the current
     * overlay lies in front of the opaque surface: from 0, up to {@code max} at {@code range} map units. Returns
     * whether any pixel may be closer to it than that.
     */
    public boolean softDepthFade(int y, int from, int to, double range, int max, int[] steps, int at) {
        int rowStart = rows.offset(y - top, 0);
        double own = depth.at(0, y);
        boolean anyNear = false;
        for (int x = from, span = rows.spanStart(rowStart + from); x < to; ) {
            int plane = 3 * rows.ownerOfSpanAt(span);
            span = rows.spanEnd(span);
            int end = Math.min(to, span - rowStart);
            double behind = planes[plane + 2] + planes[plane + 1] * y;
            // With w = 1/z, z2 - z1 = (w1 - w2) / (w1 * w2). If both ends are out of range, so is the whole span.
            double nearestOwn = Math.max(own + depth.perX * x, own + depth.perX * (end - 1));
            double first = (own + depth.perX * x) - (behind + planes[plane] * x) * (1 + range * nearestOwn);
            double last =
                    (own + depth.perX * (end - 1)) - (behind + planes[plane] * (end - 1)) * (1 + range * nearestOwn);
            if (first >= 0 && last >= 0) {
                Arrays.fill(steps, at + x - from, at + end - from, max);
                x = end;
            }
            for (; x < end; x++) {
                double near = own + depth.perX * x;
                double far = behind + planes[plane] * x;
                steps[at + x - from] =
                        Math.max(0, Math.min(max, (int) ((near - far) * max / (range * near * far) + 0.5)));
                anyNear = true;
            }
        }
        return anyNear;
    }

    /** The inverse depth of the nearest opaque polygon at a pixel. */
    public double inverseDepthAt(int x, int y) {
        int plane = 3 * rows.ownerOfSpanAt(rows.spanStart(rows.offset(y - top, x)));
        return planes[plane + 2] + planes[plane + 1] * y + planes[plane] * x;
    }

    /** Points {@code out} at one row's collected spans. A sky counts as background. */
    public void showRow(int y, SpanRow out) {
        out.show(rowSpans, rowEnds[y - top + 1], rowEnds[y - top], planes);
    }

    private boolean fillGaps(int owner) {
        int filled = 0;
        for (int row = polygonSpans.firstRow; row < polygonSpans.endRow; row++) {
            int start = rows.offset(row, 0);
            filled += rows.fillGaps(start + polygonSpans.left(row), start + polygonSpans.right(row), owner);
        }
        return filled > 0;
    }

    private boolean takeNearer(int owner) {
        boolean any = false;
        for (int row = polygonSpans.firstRow; row < polygonSpans.endRow; row++) {
            int start = rows.offset(row, 0);
            int count = findNearer(row);
            for (int i = 0; i < count; i += 2) {
                rows.assign(start + nearerRanges[i], start + nearerRanges[i + 1], owner);
                any = true;
            }
        }
        return any;
    }

    /**
     * Fills {@code nearerRanges} with where the current polygon passes the depth test in a row, and returns the number
     * of values written.
     */
    private int findNearer(int row) {
        int x = polygonSpans.left(row);
        int right = polygonSpans.right(row);
        if (x >= right) {
            return 0;
        }
        int rowStart = rows.offset(row, 0);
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
                if (count == 0 || nearerRanges[count - 1] != from) {
                    nearerRanges[count] = from;
                    count += 2;
                }
                nearerRanges[count - 1] = winsLast ? end : crossing;
            }
            x = end;
        }
        return count;
    }

    private boolean isBehindAll(ScreenPolygon polygon) {
        if (!coarseDepthValid) {
            return false;
        }
        double nearest = polygon.nearestW * polygon.depthScale;
        for (int tile = polygon.left >> 6; tile <= (polygon.right - 1) >> 6; tile++) {
            if (nearest >= coarseDepth[tile] && extremeIn(tile, 1) >= coarseDepth[tile]) {
                return false;
            }
        }
        return true;
    }

    private void updateCoarseDepth(ScreenPolygon polygon) {
        double min = polygon.farthestW * polygon.depthScale;
        for (int tile = polygon.left >> 6; coarseDepthValid && tile <= (polygon.right - 1) >> 6; tile++) {
            if (min < coarseDepth[tile]) {
                coarseDepth[tile] = Math.min(coarseDepth[tile], Math.max(min, extremeIn(tile, -1)));
            }
        }
    }

    /** The greatest ({@code sign} 1) or least (-1) inverse depth of the current plane in 64 columns of the band. */
    private double extremeIn(int tile, int sign) {
        double halfWidth = Long.SIZE / 2.0;
        double halfHeight = Projection.BAND_ROWS / 2.0;
        double centre = depth.atOrigin + depth.perX * (Long.SIZE * tile + halfWidth) + depth.perY * (top + halfHeight);
        return centre + sign * (Math.abs(depth.perX) * halfWidth + Math.abs(depth.perY) * halfHeight);
    }

    private boolean isCovered(ScreenPolygon polygon) {
        int endRow = Math.min(rowCount, polygon.bottom - top);
        for (int row = Math.max(0, polygon.top - top); row < endRow; row++) {
            int end = rows.offset(row, polygon.right);
            if (rows.firstFree(rows.offset(row, polygon.left), end) < end) {
                return false;
            }
        }
        return true;
    }

    private void collectRow(int row) {
        int rowStart = rows.offset(row, 0);
        int rowEnd = rowStart + width;
        if (spans.length < 4 * (spanCount + width)) {
            spans = Arrays.copyOf(spans, 8 * (spanCount + width));
            rowSpans = Arrays.copyOf(rowSpans, 2 * SpanRow.SPAN * (spanCount + width));
        }
        int span = spanCount;
        for (int start = rowStart; start < rowEnd; ) {
            int owner = rows.ownerOfSpanAt(start);
            int end = visibleEnd(start, owner, rowEnd);
            if (owner != SpanRows.BLOCKED) {
                spans[4 * span] = top + row;
                spans[4 * span + 1] = start - rowStart;
                spans[4 * span + 2] = end - rowStart;
                spans[4 * span + 3] = firstSpans.get(owner);
                firstSpans.set(owner, 4 * span);
                int number = numbers.get(owner);
                rowSpans[SpanRow.SPAN * span] = end - rowStart;
                rowSpans[SpanRow.SPAN * span + 1] = number;
                rowSpans[SpanRow.SPAN * span + 2] = 3 * (number == SpanRow.NOTHING ? FAR : owner);
                span++;
            }
            start = end;
        }
        spanCount = span;
        rowEnds[row] = SpanRow.SPAN * span;
    }

    /** Closes T-junction cracks: rounding can leave one pixel uncovered, and the span before it is extended over it. */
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
        for (int span = firstSpans.get(owner); span != NO_SPAN; span = spans[span + 3]) {
            sink.add(spans[span], spans[span + 1], spans[span + 2]);
        }
    }
}
