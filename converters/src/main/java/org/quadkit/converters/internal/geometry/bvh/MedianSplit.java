package org.quadkit.converters.internal.geometry.bvh;

import com.google.common.primitives.Ints;
import java.util.Comparator;

/** How to sort boxes before halving them. The sort is stable, so the order of a BVH's items is fully defined. */
public enum MedianSplit {
    /** By centroid, along the longest axis. */
    CENTROID,
    /** By least corner, along the longer of x and y: for vertical queries, which no split in z would prune. */
    FOOTPRINT;

    int split(float[] boxes, int[] order, int from, int to) {
        float[] all = new float[6];
        Boxes.clear(all, 0);
        for (int i = from; i < to; i++) {
            Boxes.include(all, 0, boxes, 6 * order[i], 0);
        }
        int axis = axis(all);
        Ints.asList(order).subList(from, to).sort(Comparator.comparingDouble(item -> key(boxes, 6 * item + axis)));
        return (from + to) >>> 1;
    }

    private int axis(float[] box) {
        if (this == FOOTPRINT) {
            return box[3] - box[0] > box[4] - box[1] ? 0 : 1;
        }
        double x = (double) box[3] - box[0];
        double y = (double) box[4] - box[1];
        double z = (double) box[5] - box[2];
        if (x >= y && x >= z) {
            return 0;
        }
        return y >= z ? 1 : 2;
    }

    private double key(float[] boxes, int at) {
        return this == FOOTPRINT ? boxes[at] : (double) boxes[at] + boxes[at + 3];
    }
}
