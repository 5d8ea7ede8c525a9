package org.quadkit.viewer.internal.edge;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.quadkit.converters.internal.color.Bayer;
import org.quadkit.converters.internal.color.ColorMaps;
import org.quadkit.converters.internal.color.Srgb;
import org.quadkit.viewer.internal.geometry.Projection;
import org.quadkit.viewer.internal.geometry.ScreenPolygon;
import org.quadkit.viewer.internal.geometry.ScreenPolygons;
import org.quadkit.viewer.internal.raster.SpanBuffer;
import org.quadkit.viewer.internal.raster.SpanRow;
import org.quadkit.viewer.internal.shade.RenderTarget;

/**
 * Geometric post-process anti-aliasing (GPAA) of silhouettes. Finds depth discontinuities between neighbouring pixels,
 * computes coverage from the nearer polygon's exact edge, and blends in that much of the neighbour. One per thread.
 */
public final class EdgeSmoother {
    /** The relative difference in depth above which two surfaces count as a discontinuity. */
    private static final double DEPTH_THRESHOLD = 0.002;

    private final Seams seams;
    private final Supplier<ColorMaps> maps;
    private final Scanline[] inner = {new Scanline(), new Scanline()};
    private RenderTarget target = RenderTarget.of(0, 0, true);

    public EdgeSmoother(Seams seams, Supplier<ColorMaps> maps) {
        this.seams = seams;
        this.maps = maps;
    }

    /** Call when the band is painted, and {@code buffer} still holds its spans. */
    public void smooth(int band, SpanBuffer buffer, ScreenPolygons polygons, RenderTarget newTarget) {
        target = newTarget;
        int top = band * Projection.BAND_ROWS;
        int last = top + Projection.BAND_ROWS - 1;
        Scanline previous = null;
        for (int y = top; y <= Math.min(last, target.height() - 1); y++) {
            Scanline line = y == top ? seams.above(band).below : y == last ? seams.above(band + 1).above : inner[y & 1];
            line.show(buffer, polygons, y);
            if (y == top || y == last) {
                line.spans.detach();
            }
            smoothWithinRow(line);
            if (previous != null) {
                smoothBetweenRows(previous, line);
            }
            previous = line;
        }
        finishSide(seams.above(band));
        finishSide(seams.above(band + 1));
    }

    private void finishSide(Seams.Seam seam) {
        if (seam.finishedSides.incrementAndGet() == 2) {
            smoothBetweenRows(seam.above, seam.below);
        }
    }

    private void smoothWithinRow(Scanline line) {
        SpanRow spans = line.spans;
        for (int left = 0; left + 1 < spans.size(); left++) {
            int x = spans.end(left);
            int order = depthOrder(line, left, line, left + 1, x - 1, 1, 0);
            if (order > 0) {
                smoothPair(line.polygon(left), x - 1, line.y, 1, 0);
            } else if (order < 0) {
                smoothPair(line.polygon(left + 1), x, line.y, -1, 0);
            }
        }
    }

    private void smoothBetweenRows(Scanline above, Scanline below) {
        int upper = 0;
        int lower = 0;
        for (int x = 0; x < target.width(); ) {
            int upperEnd = above.spans.end(upper);
            int lowerEnd = below.spans.end(lower);
            int end = Math.min(upperEnd, lowerEnd);
            if (!above.continues(upper, below, lower)) {
                smoothRun(above, upper, below, lower, x, end);
            }
            upper += upperEnd == end ? 1 : 0;
            lower += lowerEnd == end ? 1 : 0;
            x = end;
        }
    }

    private void smoothRun(Scanline above, int upper, Scanline below, int lower, int from, int to) {
        for (int x = from; x < to; x++) {
            int order = depthOrder(above, upper, below, lower, x, 0, 1);
            if (order > 0) {
                smoothPair(above.polygon(upper), x, above.y, 0, 1);
            } else if (order < 0) {
                smoothPair(below.polygon(lower), x, below.y, 0, -1);
            } else if (x == from && (to - from == 1 || depthOrder(above, upper, below, lower, to - 1, 0, 1) == 0)) {
                return;
            }
        }
    }

    /**
     * Compares two spans' planes at a pixel and at its neighbour: 1 if the first is in front at both, -1 if the second
     * is, and 0 if they meet or cross.
     */
    private static int depthOrder(Scanline line, int first, Scanline next, int second, int x, int dx, int dy) {
        double firstHere = line.spans.inverseDepth(first, x, line.y);
        double secondThere = next.spans.inverseDepth(second, x + dx, next.y);
        double step = DEPTH_THRESHOLD * (firstHere + secondThere);
        double here = firstHere - next.spans.inverseDepth(second, x, line.y);
        if (Math.abs(here) <= step) {
            return 0;
        }
        double there = line.spans.inverseDepth(first, x + dx, line.y + dy) - secondThere;
        return here > 0 && there > step ? 1 : here < 0 && there < -step ? -1 : 0;
    }

    /** Pixel (x, y) shows {@code front}, and its neighbour what lies behind. */
    private void smoothPair(@Nullable ScreenPolygon front, int x, int y, int dx, int dy) {
        double edgeDistance = front == null ? 0.5 : edgeDistance(front, x + 0.5, y + 0.5, dx, dy);
        int quarters = (int) (4 * Math.abs(edgeDistance - 0.5) + 0.5);
        if (quarters > 0) {
            int inside = y * target.width() + x;
            int outside = inside + dy * target.width() + dx;
            if (edgeDistance > 0.5) {
                blend(inside, outside, Bayer.of2x2(x + dx, y + dy), quarters);
            } else {
                blend(outside, inside, Bayer.of2x2(x, y), quarters);
            }
        }
    }

    /**
     * The distance, from 0 to 1, along the step (dx, dy) to the polygon's edge. Returns 0.5, which blends nothing,
     * unless an edge there is more perpendicular than parallel to the step.
     */
    private static double edgeDistance(ScreenPolygon polygon, double x, double y, int dx, int dy) {
        double[] corners = polygon.corners;
        int end = 2 * polygon.cornerCount;
        for (int at = 0, last = end - 2; at < end; last = at, at += 2) {
            double alongX = corners[at] - corners[last];
            double alongY = corners[at + 1] - corners[last + 1];
            if ((Math.abs(alongY) >= Math.abs(alongX)) == (dy == 0)) {
                double edgeFunction = alongX * (y - corners[at + 1]) - alongY * (x - corners[at]);
                double edgeFunctionDrop = alongY * dx - alongX * dy;
                if (edgeFunctionDrop != 0 && edgeFunction * (edgeFunction - edgeFunctionDrop) <= 0) {
                    return edgeFunction / edgeFunctionDrop;
                }
            }
        }
        return 0.5;
    }

    private void blend(int from, int into, int phase, int quarters) {
        if (target.isIndexed()) {
            byte[] indices = target.indices();
            indices[into] = maps.get().mixed(indices[from], indices[into], quarters, phase);
        } else {
            target.rgb()[into] = Srgb.mix(target.rgb()[into], target.rgb()[from], quarters);
        }
    }
}
