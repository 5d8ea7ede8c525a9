package org.quadkit.converters.internal.geometry.bvh;

import java.nio.FloatBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.joml.Vector3dc;
import org.quadkit.converters.internal.scene.Bounds;

/** Axis-aligned bounding boxes as six floats of an array: the least x, y and z, then the greatest. */
public final class Boxes {
    private Boxes() {}

    static void clear(float[] boxes, int at) {
        Arrays.fill(boxes, at, at + 3, Float.MAX_VALUE);
        Arrays.fill(boxes, at + 3, at + 6, -Float.MAX_VALUE);
    }

    static void include(float[] boxes, int at, float[] others, int other, float margin) {
        for (int axis = 0; axis < 3; axis++) {
            boxes[at + axis] = Math.min(boxes[at + axis], others[other + axis] - margin);
            boxes[at + 3 + axis] = Math.max(boxes[at + 3 + axis], others[other + 3 + axis] + margin);
        }
    }

    /** The union of all the boxes. */
    public static float[] around(float[] boxes) {
        float[] all = new float[6];
        clear(all, 0);
        for (int at = 0; at < boxes.length; at += 6) {
            include(all, 0, boxes, at, 0);
        }
        return all;
    }

    static float centre(float[] boxes, int box, int axis) {
        return (boxes[6 * box + axis] + boxes[6 * box + 3 + axis]) / 2;
    }

    /** Half the surface area. */
    static float area(float[] box) {
        float x = box[3] - box[0];
        float y = box[4] - box[1];
        float z = box[5] - box[2];
        return x * y + y * z + z * x;
    }

    /** The bounds of each item, in order. */
    public static <T> float[] of(List<T> items, Function<? super T, Bounds> bounds) {
        var boxes = FloatBuffer.allocate(6 * items.size());
        for (T item : items) {
            Bounds box = bounds.apply(item);
            boxes.put(box.minX()).put(box.minY()).put(box.minZ());
            boxes.put(box.maxX()).put(box.maxY()).put(box.maxZ());
        }
        return boxes.array();
    }

    /** Whether the box that starts at index {@code at} overlaps or touches another. */
    public static boolean overlaps(float[] boxes, int at, Vector3dc min, Vector3dc max) {
        return min.x() <= boxes[at + 3]
                && max.x() >= boxes[at]
                && min.y() <= boxes[at + 4]
                && max.y() >= boxes[at + 1]
                && min.z() <= boxes[at + 5]
                && max.z() >= boxes[at + 2];
    }

    /** The slab test. The NaN of a segment that lies in a face counts as meeting. */
    static boolean meetsSegment(float[] boxes, int at, Vector3dc from, Vector3dc to) {
        double enter = 0;
        double leave = 1;
        for (int axis = 0; axis < 3; axis++) {
            double delta = to.get(axis) - from.get(axis);
            double low = (boxes[at + axis] - from.get(axis)) / delta;
            double high = (boxes[at + 3 + axis] - from.get(axis)) / delta;
            enter = Math.max(enter, Math.min(low, high));
            leave = Math.min(leave, Math.max(low, high));
        }
        return !(enter > leave);
    }
}
