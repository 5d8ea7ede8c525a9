package org.quadkit.converters.internal.geometry.collision;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.joml.Vector3f;
import org.joml.Vector3fc;
import org.quadkit.converters.internal.geometry.mesh.VertexGrid;
import org.quadkit.converters.internal.scene.Bounds;

/** A triangle of a patch, solid from both sides. Its up to 26 bounding planes are worked out when needed. */
public record TriangleCollider(Vector3fc a, Vector3fc b, Vector3fc c, PlayerBox player) implements Collider {
    /** The cells of a grid, moved by {@code origin}. */
    public static List<TriangleCollider> allOf(VertexGrid grid, Vector3fc origin, PlayerBox player) {
        var points = new Vector3fc[grid.width() * grid.height()];
        Arrays.setAll(points, at -> new Vector3f(grid.position(at % grid.width(), at / grid.width())).add(origin));
        int[] corners = grid.triangles();
        var triangles = new ArrayList<TriangleCollider>();
        for (int at = 0; at < corners.length; at += 3) {
            triangles.add(new TriangleCollider(
                    points[corners[at]], points[corners[at + 1]], points[corners[at + 2]], player));
        }
        return triangles;
    }

    @Override
    public Bounds bounds() {
        return player.around(Bounds.EMPTY
                .including(a.x(), a.y(), a.z())
                .including(b.x(), b.y(), b.z())
                .including(c.x(), c.y(), c.z()));
    }

    @Override
    public void clip(Trace trace) {
        Vector3dc first = new Vector3d(b).sub(a);
        Vector3dc second = new Vector3d(c).sub(b);
        Vector3dc third = new Vector3d(a).sub(c);
        var interval = new ClipInterval(trace);
        var normal = new Vector3d();
        if (!keepWithin(interval, first.cross(second, normal))) {
            return;
        }
        // The separating axis theorem: a box and a triangle are apart exactly if they are along one of 13 axes.
        for (Vector3dc axis : BrushEdges.AXES) {
            if (!keepWithin(interval, normal.set(axis))
                    || !keepWithin(interval, first.cross(axis, normal))
                    || !keepWithin(interval, second.cross(axis, normal))
                    || !keepWithin(interval, third.cross(axis, normal))) {
                return;
            }
        }
        interval.report();
    }

    /** Narrows the interval to the slab that the grown triangle fills along a direction, which is overwritten. */
    private boolean keepWithin(ClipInterval interval, Vector3d direction) {
        if (direction.lengthSquared() < 1e-12) {
            return true;
        }
        return keepBehind(interval, direction.normalize()) && keepBehind(interval, direction.negate());
    }

    private boolean keepBehind(ClipInterval interval, Vector3d normal) {
        double support = Math.max(along(normal, a), Math.max(along(normal, b), along(normal, c)));
        return interval.keepBehind(
                normal.x, normal.y, normal.z, support + player.clearance(normal.x, normal.y, normal.z));
    }

    private static double along(Vector3dc normal, Vector3fc point) {
        return normal.dot(point.x(), point.y(), point.z());
    }
}
