package org.quadkit.converters.internal.trace;

import java.util.Arrays;

/** Cuts boxes in two so that the halves' surfaces, each times its number of boxes, add up to the least. */
final class SahSplitter implements Bvh.Cutter {
    /** No half is smaller than one in this many, which bounds the tree's depth. */
    private static final int MAX_LOPSIDED = 64;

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
    public int cut(int[] order, int from, int to) {
        int margin = (to - from) / MAX_LOPSIDED;
        float least = Float.MAX_VALUE;
        int bestAxis = 2;
        int best = (from + to) >>> 1;
        for (int axis = 0; axis < 3; axis++) {
            sort(order, from, to, axis);
            Boxes.clear(box, 0);
            for (int place = to - 1; place > from; place--) {
                Boxes.include(box, 0, boxes, 6 * order[place], 0);
                costsFrom[place] = Boxes.area(box) * (to - place);
            }
            Boxes.clear(box, 0);
            for (int place = from + 1; place < to - margin; place++) {
                Boxes.include(box, 0, boxes, 6 * order[place - 1], 0);
                float cost = Boxes.area(box) * (place - from) + costsFrom[place];
                if (cost < least && place > from + margin) {
                    least = cost;
                    bestAxis = axis;
                    best = place;
                }
            }
        }
        if (bestAxis != 2) {
            sort(order, from, to, bestAxis);
        }
        return best;
    }

    private void sort(int[] order, int from, int to, int axis) {
        for (int place = from; place < to; place++) {
            int bits = Float.floatToIntBits(Boxes.centre(boxes, order[place], axis));
            keys[place] = ((long) (bits ^ ((bits >> 31) >>> 1)) << 32) | order[place];
        }
        Arrays.sort(keys, from, to);
        for (int place = from; place < to; place++) {
            order[place] = (int) keys[place];
        }
    }
}
