package org.quadkit.converters.internal.collision;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.quadkit.converters.internal.scene.Bounds;
import org.quadkit.converters.internal.scene.Solids.Sweep;

/** A balanced tree of bounding boxes, so that a sweep meets only the obstacles near it. */
final class ObstacleIndex {
    private record Entry(Obstacle obstacle, Bounds bounds) {}

    /** The middle entry of a range is a node, and the halves on either side of it are its children. */
    private final Entry[] entries;
    /** By node: the box around its whole range. */
    private final Bounds[] boxes;

    /** In the order that they came in, which breaks ties. */
    final List<Obstacle> given;

    ObstacleIndex(List<? extends Obstacle> obstacles) {
        given = List.copyOf(obstacles);
        entries = obstacles.stream()
                .map(obstacle -> new Entry(obstacle, obstacle.bounds()))
                .filter(entry -> isFinite(entry.bounds))
                .toArray(Entry[]::new);
        boxes = new Bounds[entries.length];
        arrange(0, entries.length);
    }

    private static boolean isFinite(Bounds box) {
        return Float.isFinite(box.minX() + box.minY() + box.minZ() + box.maxX() + box.maxY() + box.maxZ());
    }

    private void arrange(int start, int end) {
        if (start == end) {
            return;
        }
        Bounds box = Bounds.EMPTY;
        Bounds corners = Bounds.EMPTY;
        for (int at = start; at < end; at++) {
            Bounds bounds = entries[at].bounds;
            box = box.union(bounds);
            corners = corners.including(bounds.minX(), bounds.minY(), bounds.minZ());
        }
        Arrays.sort(entries, start, end, Comparator.comparing(Entry::bounds, alongLongestSide(corners)));
        int middle = (start + end) >>> 1;
        boxes[middle] = box;
        arrange(start, middle);
        arrange(middle + 1, end);
    }

    private static Comparator<Bounds> alongLongestSide(Bounds box) {
        var size = new Vector3d(box.maxX() - box.minX(), box.maxY() - box.minY(), box.maxZ() - box.minZ());
        return switch (size.maxComponent()) {
            case 0 -> Comparator.comparingDouble(Bounds::minX);
            case 1 -> Comparator.comparingDouble(Bounds::minY);
            default -> Comparator.comparingDouble(Bounds::minZ);
        };
    }

    Sweep sweep(Vector3dc from, Vector3dc to) {
        var trace = new Trace(from, to);
        visit(0, entries.length, from.min(to, new Vector3d()), from.max(to, new Vector3d()), trace);
        return trace.result();
    }

    private void visit(int start, int end, Vector3d low, Vector3d high, Trace trace) {
        int middle = (start + end) >>> 1;
        if (start == end || !overlaps(boxes[middle], low, high)) {
            return;
        }
        if (overlaps(entries[middle].bounds, low, high)) {
            entries[middle].obstacle.obstruct(trace);
        }
        visit(start, middle, low, high, trace);
        visit(middle + 1, end, low, high, trace);
    }

    private static boolean overlaps(Bounds box, Vector3d low, Vector3d high) {
        return low.x <= box.maxX()
                && high.x >= box.minX()
                && low.y <= box.maxY()
                && high.y >= box.minY()
                && low.z <= box.maxZ()
                && high.z >= box.minZ();
    }
}
