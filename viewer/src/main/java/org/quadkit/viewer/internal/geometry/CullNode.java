package org.quadkit.viewer.internal.geometry;

import org.jspecify.annotations.Nullable;
import org.quadkit.converters.internal.scene.Bounds;
import org.quadkit.converters.internal.scene.Material;
import org.quadkit.converters.internal.scene.Plane;

/**
 * A node or leaf of a {@link CullTree}, with a summary of all that is drawn at or below it.
 *
 * @param plane null for a leaf
 * @param firstCluster with {@code lastCluster}, a range that holds each cluster that lists any of it. Compilers number
 *     clusters in the tree's order, so it holds few others
 * @param occlusion the strictest that any of it needs
 */
record CullNode(
        @Nullable Plane plane,
        @Nullable CullNode front,
        @Nullable CullNode back,
        Face[] faces,
        Bounds bounds,
        int firstCluster,
        int lastCluster,
        Coverage.Occlusion occlusion) {

    /**
     * A fixed surface, with copies of what rejects most of them, which saves reading the shape.
     *
     * @param clusters those from which this node shows it
     * @param facing 1 if it shows only from the front of the node's plane, -1 if only from the back, or else 0
     */
    record Face(int number, Shape shape, int[] clusters, int facing, Bounds bounds, Coverage.Occlusion occlusion) {
        static Face of(int number, Shape shape, int[] clusters, @Nullable Plane ofNode, boolean inExactOrder) {
            Plane own = shape.material().sides() == Material.Sides.FRONT ? shape.plane : null;
            double cosine = own == null || ofNode == null
                    ? 0
                    : own.x() * ofNode.x() + own.y() * ofNode.y() + own.z() * ofNode.z();
            int facing = Math.abs(cosine) > 0.999 ? (int) Math.signum(cosine) : 0;
            return new Face(
                    number, shape, clusters, facing, shape.bounds(), Coverage.Occlusion.of(shape, inExactOrder));
        }
    }

    /** Null if there is nothing to draw, and an only child in the place of a node that adds nothing to it. */
    static @Nullable CullNode of(
            @Nullable Plane plane, @Nullable CullNode front, @Nullable CullNode back, Face[] faces) {
        if (faces.length == 0 && (front == null || back == null)) {
            return front == null ? back : front;
        }
        Bounds bounds = Bounds.EMPTY;
        int first = Integer.MAX_VALUE;
        int last = 0;
        Coverage.Occlusion occlusion = Coverage.Occlusion.BY_ORDER;
        for (Face face : faces) {
            bounds = bounds.union(face.bounds);
            occlusion = occlusion.stricter(face.occlusion);
            for (int cluster : face.clusters) {
                first = Math.min(first, cluster);
                last = Math.max(last, cluster);
            }
        }
        for (CullNode child : new CullNode[] {front, back}) {
            if (child != null) {
                bounds = bounds.union(child.bounds);
                occlusion = occlusion.stricter(child.occlusion);
                first = Math.min(first, child.firstCluster);
                last = Math.max(last, child.lastCluster);
            }
        }
        return new CullNode(plane, front, back, faces, bounds, first, last, occlusion);
    }
}
