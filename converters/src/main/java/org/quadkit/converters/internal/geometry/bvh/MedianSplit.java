package org.quadkit.converters.internal.geometry.bvh;

import com.google.common.primitives.Ints;
import java.util.Comparator;
import org.joml.Vector3d;
import org.joml.Vector3f;

/** How to sort boxes before halving them. The sort is stable, so the order of a BVH's items is fully defined. */
public enum MedianSplit {
    /** By centroid, along the longest axis. */
    CENTROID,
    /** By least corner, along the axis on which those spread most. */
    CORNER,
    /** By least corner, along the longer of x and y: for vertical queries, which no split in z would prune. */
    FOOTPRINT;

    int split(float[] boxes, int[] order, int from, int to) {
        float[] all = new float[6];
        Boxes.clear(all, 0);
        for (int i = from; i < to; i++) {
            int at = 6 * order[i];
            for (int axis = 0; axis < 3; axis++) {
                all[axis] = Math.min(all[axis], boxes[at + axis]);
                all[3 + axis] = Math.max(all[3 + axis], boxes[this == CORNER ? at + axis : at + 3 + axis]);
            }
        }
        int longest = axis(all);
        Ints.asList(order).subList(from, to).sort(Comparator.comparingDouble(item -> key(boxes, 6 * item + longest)));
        return (from + to) >>> 1;
    }

    private int axis(float[] box) {
        if (this == FOOTPRINT) {
            return box[3] - box[0] > box[4] - box[1] ? 0 : 1;
        }
        if (this == CORNER) {
            return new Vector3f(box[3], box[4], box[5])
                    .sub(box[0], box[1], box[2])
                    .maxComponent();
        }
        return new Vector3d(box[3], box[4], box[5]).sub(box[0], box[1], box[2]).maxComponent();
    }

    private double key(float[] boxes, int at) {
        return this == CENTROID ? (double) boxes[at] + boxes[at + 3] : boxes[at];
    }
}
