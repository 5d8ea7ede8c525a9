package org.quadkit.converters.internal.geometry.bvh;

import java.util.Arrays;

/** Boxes sorted by the Morton code (Z-order) of their centroids. */
final class MortonOrder {
    private static final int BITS = 10;

    /** The code above the box's number, sorted. */
    private final long[] keys;

    MortonOrder(float[] boxes) {
        float[] all = Boxes.around(boxes);
        keys = new long[boxes.length / 6];
        for (int box = 0; box < keys.length; box++) {
            long code = 0;
            for (int axis = 0; axis < 3; axis++) {
                int cell = (int)
                        ((Boxes.centre(boxes, box, axis) - all[axis]) / (all[3 + axis] - all[axis] + 1) * (1 << BITS));
                for (int bit = 0; bit < BITS; bit++) {
                    code |= (long) ((cell >> bit) & 1) << (3 * bit + axis);
                }
            }
            keys[box] = (code << 32) | box;
        }
        Arrays.sort(keys);
    }

    int[] order() {
        return Arrays.stream(keys).mapToInt(key -> (int) key).toArray();
    }

    /** The first index of a range at which the highest bit that varies in it is set. */
    int split(int from, int to) {
        long bit = Long.highestOneBit(keys[from] ^ keys[to - 1]);
        int found = Arrays.binarySearch(keys, from, to, keys[to - 1] & -bit);
        return found < 0 ? ~found : found;
    }
}
