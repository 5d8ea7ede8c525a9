package org.quadkit.converters.internal.geometry.bvh;

import java.util.List;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.joml.Vector3fc;

/**
 * Ray tests against triangles and polygons, from either side. They round differently at edges, and stored light depends
 * on that, so one cannot stand in for another.
 */
public final class Intersections {
    /** Twice the area by which a point may lie outside a polygon's edge. */
    private static final double EDGE_TOLERANCE = 1e-4;

    private Intersections() {}

    /**
     * The Möller-Trumbore test. Returns the distance of a hit within the ray's length, whose barycentric coordinates it
     * leaves in the ray; infinity for a miss.
     *
     * @param t from {@code at}, nine floats: a vertex, and the two edges from it
     * @param tolerance how far outside the triangle a hit may lie, in barycentric coordinates
     */
    public static float rayTriangle(RayQuery ray, float[] t, int at, float tolerance) {
        float px = ray.dy * t[at + 8] - ray.dz * t[at + 7];
        float py = ray.dz * t[at + 6] - ray.dx * t[at + 8];
        float pz = ray.dx * t[at + 7] - ray.dy * t[at + 6];
        float scale = 1 / (t[at + 3] * px + t[at + 4] * py + t[at + 5] * pz);
        float fromX = ray.x - t[at];
        float fromY = ray.y - t[at + 1];
        float fromZ = ray.z - t[at + 2];
        float u = (fromX * px + fromY * py + fromZ * pz) * scale;
        // Written so that the NaN of a ray in the triangle's plane misses.
        if (!(u >= -tolerance && u <= 1 + tolerance)) {
            return Float.POSITIVE_INFINITY;
        }
        float qx = fromY * t[at + 5] - fromZ * t[at + 4];
        float qy = fromZ * t[at + 3] - fromX * t[at + 5];
        float qz = fromX * t[at + 4] - fromY * t[at + 3];
        float v = (ray.dx * qx + ray.dy * qy + ray.dz * qz) * scale;
        float distance = (t[at + 6] * qx + t[at + 7] * qy + t[at + 8] * qz) * scale;
        if (v >= -tolerance && u + v <= 1 + tolerance && distance > 0 && distance < ray.length) {
            ray.u = u;
            ray.v = v;
            return distance;
        }
        return Float.POSITIVE_INFINITY;
    }

    /** The same for a triangle given by its vertices, with no tolerance. */
    public static float rayTriangle(RayQuery ray, Vector3fc a, Vector3fc b, Vector3fc c) {
        float[] t = new float[9];
        for (int axis = 0; axis < 3; axis++) {
            t[axis] = a.get(axis);
            t[3 + axis] = b.get(axis) - a.get(axis);
            t[6 + axis] = c.get(axis) - a.get(axis);
        }
        return rayTriangle(ray, t, 0, 0);
    }

    /**
     * The test for a vertical line, by 2D edge functions. Returns twice the area that the triangle covers from above if
     * it faces up and the line through {@code point} meets it, else 0.
     *
     * @param tolerance how far outside the triangle the line may pass, in barycentric coordinates
     * @param weights receives the three barycentric coordinates, each times the result
     */
    public static float verticalTriangle(Vector3fc point, Vector3fc[] vertices, float tolerance, float[] weights) {
        float sum = 0;
        for (int i = 0; i < 3; i++) {
            Vector3fc from = vertices[(i + 1) % 3];
            Vector3fc to = vertices[(i + 2) % 3];
            weights[i] = (from.y() - point.y()) * (to.x() - point.x()) - (from.x() - point.x()) * (to.y() - point.y());
            sum += weights[i];
        }
        return sum > 0 && Math.min(weights[0], Math.min(weights[1], weights[2])) >= -tolerance * sum ? sum : 0;
    }

    /** The fraction of a segment at which it crosses a convex polygon, wound clockwise; infinity if it does not. */
    public static double segmentPolygon(
            Vector3dc from, Vector3dc to, List<? extends Vector3dc> vertices, Vector3dc normal) {
        double distance = normal.dot(vertices.get(0));
        double fromHeight = normal.dot(from) - distance;
        double fraction = fromHeight / (fromHeight - (normal.dot(to) - distance));
        return fraction >= 0
                        && fraction <= 1
                        && polygonContains(vertices, normal, from.lerp(to, fraction, new Vector3d()))
                ? fraction
                : Double.POSITIVE_INFINITY;
    }

    /** Whether a convex polygon, wound clockwise, contains a point of its plane. */
    public static boolean polygonContains(List<? extends Vector3dc> vertices, Vector3dc normal, Vector3dc point) {
        var cross = new Vector3d();
        for (int i = 0; i < vertices.size(); i++) {
            Vector3dc a = vertices.get(i);
            Vector3dc b = vertices.get((i + 1) % vertices.size());
            if (point.sub(a, cross)
                            .cross(b.x() - a.x(), b.y() - a.y(), b.z() - a.z())
                            .dot(normal)
                    < -EDGE_TOLERANCE) {
                return false;
            }
        }
        return true;
    }
}
