package org.quadkit.converters.internal.geometry.collision;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.quadkit.converters.internal.scene.Bounds;
import org.quadkit.converters.internal.scene.Plane;

/** The edges of the convex solid that lies behind some planes. */
record BrushEdges(List<Edge> edges) {
    static final List<Vector3dc> AXES = List.of(new Vector3d(1, 0, 0), new Vector3d(0, 1, 0), new Vector3d(0, 0, 1));

    /** Beyond any map. An edge that gets this far belongs to a solid that is not closed. */
    private static final double FAR = 1e7;

    private static final double TOLERANCE = 1e-6;

    /** Shorter ones are sides that only meet in a corner. */
    private static final double SHORTEST_EDGE = 1e-3;

    /** A solid has under 3, and each bevel repeats a few. Only damage makes more, and would make bevelling crawl. */
    private static final int MAX_EDGES_PER_SIDE = 16;

    /** {@code direction} is a unit vector. */
    record Edge(Vector3dc start, Vector3dc end, Vector3dc direction) {}

    /** Empty if the planes enclose nothing, or leave the solid open. */
    static Optional<BrushEdges> of(List<Plane> sides) {
        var edges = new ArrayList<Edge>();
        for (int first = 0; first < sides.size(); first++) {
            for (int second = 0; second < first; second++) {
                edgeBetween(sides.get(first), sides.get(second), sides).ifPresent(edges::add);
            }
            if (edges.size() > MAX_EDGES_PER_SIDE * sides.size()) {
                return Optional.empty();
            }
        }
        boolean closed = edges.stream().allMatch(edge -> edge.start.length() < FAR / 2 && edge.end.length() < FAR / 2);
        return closed && !edges.isEmpty() ? Optional.of(new BrushEdges(edges)) : Optional.empty();
    }

    private static Optional<Edge> edgeBetween(Plane first, Plane second, List<Plane> sides) {
        Vector3d direction = normalOf(first).cross(normalOf(second));
        double sineSquared = direction.lengthSquared();
        if (sineSquared < 1e-10) {
            return Optional.empty();
        }
        Vector3d point = normalOf(second)
                .mul(first.distance())
                .fma(-second.distance(), normalOf(first))
                .cross(direction)
                .div(sineSquared);
        direction.normalize();
        double start = -FAR;
        double end = FAR;
        for (Plane side : sides) {
            double height = side.heightOf(point.x, point.y, point.z) - TOLERANCE;
            double slope = direction.dot(side.x(), side.y(), side.z());
            if (slope > 0) {
                end = Math.min(end, -height / slope);
            } else if (slope < 0) {
                start = Math.max(start, -height / slope);
            }
            if (end - start < SHORTEST_EDGE || (slope == 0 && height > 0)) {
                return Optional.empty();
            }
        }
        return Optional.of(new Edge(
                new Vector3d(point).fma(start, direction), new Vector3d(point).fma(end, direction), direction));
    }

    private static Vector3d normalOf(Plane plane) {
        return new Vector3d(plane.x(), plane.y(), plane.z());
    }

    Bounds bounds() {
        Bounds bounds = Bounds.EMPTY;
        for (Edge edge : edges) {
            bounds = bounds.including((float) edge.start.x(), (float) edge.start.y(), (float) edge.start.z())
                    .including((float) edge.end.x(), (float) edge.end.y(), (float) edge.end.z());
        }
        return bounds;
    }

    /** The support function: how far the solid extends in a direction. */
    double support(Vector3dc direction) {
        double support = Double.NEGATIVE_INFINITY;
        for (Edge edge : edges) {
            support = Math.max(support, Math.max(direction.dot(edge.start), direction.dot(edge.end)));
        }
        return support;
    }

    /** Whether a plane through the edge, with this normal, has the whole solid behind it. */
    boolean isSupportedAt(Edge edge, Vector3dc normal) {
        double limit = normal.dot(edge.start) + 0.01;
        for (Edge other : edges) {
            if (normal.dot(other.start) > limit || normal.dot(other.end) > limit) {
                return false;
            }
        }
        return true;
    }
}
