package org.quadkit.converters.internal.geometry.bvh;

import java.util.Arrays;

/** Splits by the surface area heuristic (SAH), sweeping every position on each axis. */
final class SahSplitter implements Bvh.Splitter {
    /** No half is smaller than one in this many, which bounds the tree's depth. */
    private static final int MAX_IMBALANCE = 64;

    private final float[] boxes;
    private final long[] keys;
    private final float[] costsFrom;
    private final float[] box = new float[6];

    SahSplitter(float[] boxes) {
        this.boxes = boxes;
        keys = new long[boxes.length / 6];
        costsFrom = new float[keys.length];
    }

    @Override
    public int split(int[] order, int from, int to) {
        int margin = (to - from) / MAX_IMBALANCE;
        float least = Float.MAX_VALUE;
        int bestAxis = 2;
        int best = (from + to) >>> 1;
        for (int axis = 0; axis < 3; axis++) {
            sort(order, from, to, axis);
            Boxes.clear(box, 0);
            for (int i = to - 1; i > from; i--) {
                Boxes.include(box, 0, boxes, 6 * order[i], 0);
                costsFrom[i] = Boxes.area(box) * (to - i);
            }
            Boxes.clear(box, 0);
            for (int i = from + 1; i < to - margin; i++) {
                Boxes.include(box, 0, boxes, 6 * order[i - 1], 0);
                float cost = Boxes.area(box) * (i - from) + costsFrom[i];
                if (cost < least && i > from + margin) {
                    least = cost;
                    bestAxis = axis;
                    best = i;
                }
            }
        }
        if (bestAxis != 2) {
            sort(order, from, to, bestAxis);
        }
        return best;
    }

    private void sort(int[] order, int from, int to, int axis) {
        for (int i = from; i < to; i++) {
            int bits = Float.floatToIntBits(Boxes.centre(boxes, order[i], axis));
            keys[i] = ((long) (bits ^ ((bits >> 31) >>> 1)) << 32) | order[i];
        }
        Arrays.sort(keys, from, to);
        for (int i = from; i < to; i++) {
            order[i] = (int) keys[i];
        }
    }
}
