package org.quadkit.converters.internal.trace;

import java.util.Arrays;

/** Boxes as six floats of an array: the least x, y and z, then the greatest. */
final class Boxes {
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

    static float[] around(float[] boxes) {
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

    /** Half the surface. */
    static float area(float[] box) {
        float x = box[3] - box[0];
        float y = box[4] - box[1];
        float z = box[5] - box[2];
        return x * y + y * z + z * x;
    }
}
