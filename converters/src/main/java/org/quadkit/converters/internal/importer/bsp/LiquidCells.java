package org.quadkit.converters.internal.importer.bsp;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.joml.Vector3d;
import org.quadkit.formats.Vec3;

/** Cuts a liquid's face along the world's grid, where the OpenGL engines do, since their ripple shows the cuts. */
final class LiquidCells {
    /** In map units. */
    static final double USUAL_SIZE = 64;

    /** A cut that would leave less than this part of a cell is not made. */
    private static final double SLIVER = 1 / 8.0;

    private LiquidCells() {}

    /** No fewer than the cells that an outline would be cut into. */
    static double estimate(List<Vec3> outline, double size) {
        double[] spans = IntStream.range(0, 3)
                .mapToDouble(axis -> {
                    DoubleSummaryStatistics range = range(outline, axis);
                    return (range.getMax() - range.getMin()) / size + 2;
                })
                .sorted()
                .toArray();
        return outline.size() < 3 ? 0 : spans[1] * spans[2] * (spans[0] > 2 ? 3 : 1);
    }

    /** The outlines of the cells, wound as {@code outline} is. */
    static List<List<Vec3>> of(List<Vec3> outline, double size) {
        List<List<Vec3>> cells = new ArrayList<>();
        bisect(outline, size, cells);
        return cells;
    }

    private static void bisect(List<Vec3> outline, double size, List<List<Vec3>> cells) {
        for (int axis = 0; axis < 3; axis++) {
            DoubleSummaryStatistics range = range(outline, axis);
            float cut = (float) (size * Math.floor((range.getMin() + range.getMax()) / 2 / size + 0.5));
            if (Math.min(range.getMax() - cut, cut - range.getMin()) >= SLIVER * size) {
                bisect(half(outline, axis, cut, 1), size, cells);
                bisect(half(outline, axis, cut, -1), size, cells);
                return;
            }
        }
        cells.add(outline);
    }

    /** Sutherland-Hodgman clipping to the side of the cut that {@code sign} gives. */
    private static List<Vec3> half(List<Vec3> outline, int axis, float cut, int sign) {
        List<Vec3> kept = new ArrayList<>();
        for (int i = 0; i < outline.size(); i++) {
            Vector3d here = FacePolygon.vector(outline.get(i));
            Vector3d next = FacePolygon.vector(outline.get((i + 1) % outline.size()));
            double height = sign * (here.get(axis) - cut);
            double nextHeight = sign * (next.get(axis) - cut);
            if (height >= 0) {
                kept.add(outline.get(i));
            }
            if (height * nextHeight < 0) {
                here.lerp(next, height / (height - nextHeight)).setComponent(axis, cut);
                kept.add(new Vec3((float) here.x, (float) here.y, (float) here.z));
            }
        }
        return kept;
    }

    static Vec3 middle(List<Vec3> cell) {
        var sum = new Vector3d();
        cell.forEach(corner -> sum.add(FacePolygon.vector(corner)));
        sum.div(cell.size());
        return new Vec3((float) sum.x, (float) sum.y, (float) sum.z);
    }

    private static DoubleSummaryStatistics range(List<Vec3> outline, int axis) {
        return outline.stream()
                .mapToDouble(corner -> FacePolygon.vector(corner).get(axis))
                .summaryStatistics();
    }
}
