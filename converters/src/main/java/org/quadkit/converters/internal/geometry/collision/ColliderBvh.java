package org.quadkit.converters.internal.geometry.collision;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.quadkit.converters.internal.scene.Bounds;

/** A balanced tree of bounding boxes, so that a sweep meets only the obstacles near it. */
final class ColliderBvh {
    private record Entry(Collider obstacle, Bounds bounds, int number) {}

    /** The middle entry of a range is a node, and the halves on either side of it are its children. */
    private final Entry[] entries;
    /** By node: the box around its whole range. */
    private final Bounds[] boxes;

    /** In the order that they came in, which breaks ties. */
    final List<Collider> given;

    ColliderBvh(List<? extends Collider> obstacles) {
        given = List.copyOf(obstacles);
        entries = IntStream.range(0, given.size())
                .mapToObj(
                        number -> new Entry(given.get(number), given.get(number).bounds(), number))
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

    void obstruct(Trace trace) {
        visit(
                0,
                entries.length,
                trace.from.min(trace.to, new Vector3d()),
                trace.from.max(trace.to, new Vector3d()),
                entry -> entry.obstacle.obstruct(trace));
    }

    /** The places in {@link #given} of those that hold a point, rising. */
    IntStream holding(Vector3dc point) {
        IntStream.Builder numbers = IntStream.builder();
        var at = new Vector3d(point);
        visit(0, entries.length, at, at, entry -> {
            var trace = new Trace(point, point);
            entry.obstacle.obstruct(trace);
            if (trace.result().startsInside()) {
                numbers.add(entry.number);
            }
        });
        return numbers.build().sorted();
    }

    private void visit(int start, int end, Vector3d low, Vector3d high, Consumer<Entry> near) {
        int middle = (start + end) >>> 1;
        if (start == end || !overlaps(boxes[middle], low, high)) {
            return;
        }
        if (overlaps(entries[middle].bounds, low, high)) {
            near.accept(entries[middle]);
        }
        visit(start, middle, low, high, near);
        visit(middle + 1, end, low, high, near);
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
