package org.quadkit.converters.internal.geometry.collision;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.joml.Vector3fc;
import org.quadkit.converters.internal.scene.Bounds;
import org.quadkit.converters.internal.scene.Plane;

/** A convex collider: the positions behind all of {@code planes}. */
public record Brush(List<Plane> planes, Bounds bounds) implements Collider {
    /** The most that a map compiler writes; finding the edges takes more than quadratic time. */
    public static final int MAX_SIDES = 1024;

    /**
     * Grows the solid behind {@code sides}, moved by {@code origin}, by the player's box. Empty if the sides are
     * damaged or enclose nothing.
     */
    public static Optional<Brush> of(List<Plane> sides, Vector3fc origin, PlayerBox player) {
        if (sides.size() > MAX_SIDES || !sides.stream().allMatch(Brush::isValid) || !origin.isFinite()) {
            return Optional.empty();
        }
        return BrushEdges.of(sides)
                .map(edges -> new Brush(
                        bevelled(sides, edges).stream()
                                .map(plane -> pushedOut(plane, origin, player))
                                .toList(),
                        player.around(edges.bounds().moved(origin.x(), origin.y(), origin.z()))));
    }

    /** The eye positions in a box. */
    public static Brush filling(Bounds box) {
        return new Brush(
                List.of(
                        new Plane(1, 0, 0, box.maxX()),
                        new Plane(0, 1, 0, box.maxY()),
                        new Plane(0, 0, 1, box.maxZ()),
                        new Plane(-1, 0, 0, -box.minX()),
                        new Plane(0, -1, 0, -box.minY()),
                        new Plane(0, 0, -1, -box.minZ())),
                box);
    }

    /** Whether a plane has a unit normal and a finite distance. */
    static boolean isValid(Plane plane) {
        return Math.abs(Vector3d.length(plane.x(), plane.y(), plane.z()) - 1) < 0.01
                && Float.isFinite(plane.distance());
    }

    /** Adds axial and edge bevels. Without them, sides that are pushed out meet far beyond a sharp edge and stop the player in thin air. */
    private static List<Plane> bevelled(List<Plane> sides, BrushEdges edges) {
        var planes = new ArrayList<>(sides);
        for (Vector3dc axis : BrushEdges.AXES) {
            for (int sign = -1; sign <= 1; sign += 2) {
                Vector3dc outward = new Vector3d(axis).mul(sign);
                if (lacks(planes, outward)) {
                    planes.add(touching(edges, outward));
                }
                for (BrushEdges.Edge edge : edges.edges()) {
                    Vector3d normal = edge.direction().cross(outward, new Vector3d());
                    if (normal.length() > 1e-3
                            && lacks(planes, normal.normalize())
                            && edges.isSupportedAt(edge, normal)) {
                        planes.add(touching(edges, normal));
                    }
                }
            }
        }
        return planes;
    }

    private static boolean lacks(List<Plane> planes, Vector3dc normal) {
        for (Plane plane : planes) {
            if (normal.distanceSquared(plane.x(), plane.y(), plane.z()) < 1e-8) {
                return false;
            }
        }
        return true;
    }

    private static Plane touching(BrushEdges edges, Vector3dc normal) {
        return new Plane((float) normal.x(), (float) normal.y(), (float) normal.z(), (float) edges.support(normal));
    }

    private static Plane pushedOut(Plane plane, Vector3fc origin, PlayerBox player) {
        double push = origin.dot(plane.x(), plane.y(), plane.z()) + player.clearance(plane.x(), plane.y(), plane.z());
        return new Plane(plane.x(), plane.y(), plane.z(), (float) (plane.distance() + push));
    }

    @Override
    public void clip(Trace trace) {
        var interval = new ClipInterval(trace);
        for (Plane plane : planes) {
            if (!interval.keepBehind(plane.x(), plane.y(), plane.z(), plane.distance())) {
                return;
            }
        }
        interval.report();
    }
}
