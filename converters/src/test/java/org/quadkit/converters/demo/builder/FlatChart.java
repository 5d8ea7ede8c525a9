package org.quadkit.converters.demo.builder;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Samples on a grid aligned to the world, shared by faces that adjoin in one plane. */
final class FlatChart implements Chart {
    /** A sample further than this many steps from every face is never blended into a pixel. */
    private static final double REACH = 1.5;

    private final List<Face> faces;
    private final Vec normal;
    private final Vec right;
    private final Vec down;
    private final double step;
    private final Box extent;
    private final List<Outline> outlines = new ArrayList<>();

    private FlatChart(List<Face> faces) {
        this.faces = faces;
        normal = faces.get(0).normal();
        right = normal.right();
        down = normal.down();
        step = faces.get(0).shader().isLit() ? faces.get(0).shader().luxel() : 64;
        Box covered = Box.around(
                faces.stream().flatMap(face -> face.points().stream()).map(this::project));
        extent = Atlas.wholeSamples(covered);
        for (Face face : faces) {
            for (List<Corner> piece : face.pieces()) {
                List<Vec> points = piece.stream().map(c -> onGrid(c.position())).toList();
                outlines.add(new Outline(points, Box.around(points.stream()).grown(REACH)));
            }
        }
    }

    static List<FlatChart> covering(List<Face> faces) {
        List<Face> left = new ArrayList<>(faces);
        List<FlatChart> charts = new ArrayList<>();
        while (!left.isEmpty()) {
            List<Face> group = new ArrayList<>(List.of(left.remove(0)));
            for (int i = 0; i < group.size(); i++) {
                Face member = group.get(i);
                List<Face> joined = left.stream().filter(f -> adjoin(member, f)).toList();
                group.addAll(joined);
                left.removeAll(joined);
            }
            charts.add(new FlatChart(group));
        }
        return charts;
    }

    private static boolean adjoin(Face a, Face b) {
        return a.normal().equals(b.normal())
                && Math.abs(a.distance() - b.distance()) < 0.01
                && a.shader().luxel() == b.shader().luxel()
                && a.bounds().grown(0.01).overlaps(b.bounds());
    }

    List<Face> faces() {
        return faces;
    }

    private Vec project(Vec position) {
        return new Vec(position.dot(right) / step, position.dot(down) / step, 0);
    }

    Vec onGrid(Vec position) {
        return project(position).minus(extent.min());
    }

    @Override
    public int width() {
        return (int) extent.size().x() + 1;
    }

    @Override
    public int height() {
        return (int) extent.size().y() + 1;
    }

    @Override
    public @Nullable Spot spot(double x, double y) {
        Vec wanted = new Vec(x, y, 0);
        Box point = new Box(wanted, wanted);
        Vec best = null;
        double bestDistance = REACH;
        for (Outline outline : outlines) {
            if (outline.reach.overlaps(point)) {
                Vec near = outline.nearest(wanted);
                if (near.minus(wanted).length() < bestDistance) {
                    best = near;
                    bestDistance = near.minus(wanted).length();
                }
            }
        }
        if (best == null) {
            return null;
        }
        Vec flat = best.plus(extent.min()).times(step);
        return new Spot(
                normal.times(faces.get(0).distance()).plus(right, flat.x()).plus(down, flat.y()), normal);
    }

    private record Outline(List<Vec> points, Box reach) {
        /** The point itself if it is inside, else one just within the nearest edge, clear of any wall there. */
        Vec nearest(Vec point) {
            boolean inside = true;
            Vec best = points.get(0);
            for (int i = 0; i < points.size(); i++) {
                Vec from = points.get(i);
                Vec edge = points.get((i + 1) % points.size()).minus(from);
                Vec inward = Vec.Z.cross(edge).normalized();
                inside &= point.minus(from).dot(inward) > 0.05;
                double margin = Math.min(0.5, 0.1 / edge.length());
                double share = point.minus(from).dot(edge) / edge.dot(edge);
                Vec foot = from.plus(edge, Math.max(margin, Math.min(1 - margin, share)))
                        .plus(inward, 0.1);
                if (i == 0 || foot.minus(point).length() < best.minus(point).length()) {
                    best = foot;
                }
            }
            return inside ? point : best;
        }
    }
}
