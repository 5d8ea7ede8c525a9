package org.quadkit.viewer.internal.geometry;

import org.jspecify.annotations.Nullable;
import org.quadkit.converters.internal.scene.Bounds;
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

    /** A fixed surface's number and shape, and the clusters from which this node shows it. */
    record Face(int number, Shape shape, int[] clusters) {}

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
            bounds = bounds.union(face.shape.bounds());
            occlusion = occlusion.stricter(Coverage.Occlusion.of(face.shape, true));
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
