package org.quadkit.converters.internal.geometry.mesh;

import com.google.common.base.Preconditions;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.joml.Vector3d;

/**
 * A mesh of biquadratic Bezier pieces, tessellated by adaptive subdivision as Quake III does it. An interval is halved
 * until its curves deviate from their chords by no more than the error, and then gets a middle vertex unless straight.
 */
public final class BezierPatch {
    private static final double STRAIGHT = 0.1;
    /** Bounds the vertices along a side, however large the patch or small the error. */
    private static final int MAX_STRETCHES = 64;

    private final VertexGrid controls;
    private final double error;
    // Where the grid's lines lie, in pieces: 1.5 is the middle of the second piece.
    private final double[] columns;
    private final double[] rows;

    /**
     * Decides where to cut.
     *
     * @param controls its sides are odd and at least 3
     * @param error in map units
     */
    public BezierPatch(VertexGrid controls, double error) {
        int width = controls.width();
        int height = controls.height();
        Preconditions.checkArgument(width >= 3 && height >= 3 && (width & height & 1) == 1, "%s by %s", width, height);
        this.controls = controls;
        this.error = error;
        List<Interval> across = intervals(
                width / 2,
                piece -> IntStream.range(0, height)
                        .mapToObj(row -> new QuadraticBezier(
                                controls.position(2 * piece, row),
                                controls.position(2 * piece + 1, row),
                                controls.position(2 * piece + 2, row)))
                        .toList());
        columns = lines(across);
        rows = lines(intervals(height / 2, piece -> crossing(across, 2 * piece)));
    }

    /** The size of {@link #tessellate()}'s result. */
    public long vertexCount() {
        return (long) columns.length * rows.length;
    }

    /** The grid, with all of the control points' numbers interpolated. */
    public VertexGrid tessellate() {
        int stride = controls.stride();
        var grid = new VertexGrid(columns.length, rows.length, stride, new float[(int) vertexCount() * stride]);
        for (int row = 0; row < rows.length; row++) {
            for (int column = 0; column < columns.length; column++) {
                double[] vertex = evaluate(columns[column], rows[row]);
                for (int i = 0; i < stride; i++) {
                    grid.values()[grid.offset(column, row) + i] = (float) vertex[i];
                }
            }
        }
        return grid;
    }

    /** The point of the true surface half way between two neighbours in the grid, given by their numbers. */
    Vector3d between(int one, int other) {
        int width = columns.length;
        return new Vector3d(evaluate(
                (columns[one % width] + columns[other % width]) / 2, (rows[one / width] + rows[other / width]) / 2));
    }

    /** The same range of parameters on each of several curves that run side by side. */
    private record Interval(double from, double to, List<QuadraticBezier> curves) {
        double middle() {
            return (from + to) / 2;
        }

        double deviation() {
            return curves.stream().mapToDouble(QuadraticBezier::deviation).max().orElse(0);
        }
    }

    private List<Interval> intervals(int pieces, IntFunction<List<QuadraticBezier>> curvesOfPiece) {
        List<Interval> done = new ArrayList<>();
        for (int piece = 0; piece < pieces; piece++) {
            halve(new Interval(piece, piece + 1, curvesOfPiece.apply(piece)), MAX_STRETCHES / pieces, done);
        }
        return done;
    }

    private void halve(Interval interval, int maxParts, List<Interval> done) {
        double bow = interval.deviation();
        if (maxParts < 2 || bow < STRAIGHT || bow <= error) {
            done.add(interval);
            return;
        }
        List<QuadraticBezier> first =
                interval.curves.stream().map(QuadraticBezier::firstHalf).toList();
        List<QuadraticBezier> second =
                interval.curves.stream().map(QuadraticBezier::secondHalf).toList();
        halve(new Interval(interval.from, interval.middle(), first), maxParts / 2, done);
        halve(new Interval(interval.middle(), interval.to, second), maxParts / 2, done);
    }

    /** The curves that run through the control points of the intervals, from {@code row} to two rows on. */
    private static List<QuadraticBezier> crossing(List<Interval> intervals, int row) {
        List<QuadraticBezier> curves = new ArrayList<>();
        for (Interval interval : intervals) {
            QuadraticBezier low = interval.curves.get(row);
            QuadraticBezier middle = interval.curves.get(row + 1);
            QuadraticBezier high = interval.curves.get(row + 2);
            curves.add(new QuadraticBezier(low.start(), middle.start(), high.start()));
            curves.add(new QuadraticBezier(low.control(), middle.control(), high.control()));
            curves.add(new QuadraticBezier(low.end(), middle.end(), high.end()));
        }
        return curves;
    }

    private static double[] lines(List<Interval> intervals) {
        DoubleStream.Builder lines = DoubleStream.builder().add(0);
        for (Interval interval : intervals) {
            if (interval.deviation() >= STRAIGHT) {
                lines.add(interval.middle());
            }
            lines.add(interval.to);
        }
        return lines.build().toArray();
    }

    private double[] evaluate(double u, double v) {
        int across = Math.min((int) u, controls.width() / 2 - 1);
        int along = Math.min((int) v, controls.height() / 2 - 1);
        double[] vertex = new double[controls.stride()];
        for (int row = 0; row < 3; row++) {
            for (int column = 0; column < 3; column++) {
                double weight = weight(column, u - across) * weight(row, v - along);
                int at = controls.offset(2 * across + column, 2 * along + row);
                for (int i = 0; i < vertex.length; i++) {
                    vertex[i] += weight * controls.values()[at + i];
                }
            }
        }
        return vertex;
    }

    private static double weight(int control, double t) {
        return switch (control) {
            case 0 -> (1 - t) * (1 - t);
            case 1 -> 2 * t * (1 - t);
            default -> t * t;
        };
    }
}
