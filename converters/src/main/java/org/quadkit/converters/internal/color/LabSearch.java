package org.quadkit.converters.internal.color;

import java.util.Comparator;
import java.util.stream.IntStream;

/**
 * Nearest-neighbour search among a few hundred CIELAB points. They are sorted by lightness, and the scan outward stops
 * once lightness alone exceeds the best distance.
 */
final class LabSearch {
    private final float[] sorted;
    private final int[] originalIndices;

    /** {@code points} holds L, a and b of each. */
    LabSearch(float[] points) {
        originalIndices = IntStream.range(0, points.length / 3)
                .boxed()
                .sorted(Comparator.comparingDouble(number -> points[3 * number]))
                .mapToInt(Integer::intValue)
                .toArray();
        sorted = new float[points.length];
        for (int i = 0; i < originalIndices.length; i++) {
            System.arraycopy(points, 3 * originalIndices[i], sorted, 3 * i, 3);
        }
    }

    /** The index of the point nearest to the one at {@code at} in {@code lab}. */
    int nearest(float[] lab, int at) {
        float lightness = lab[at];
        int start = firstAtLeast(lightness);
        int best = 0;
        float bestDistance = Float.MAX_VALUE;
        for (int step = 1; step >= -1; step -= 2) {
            for (int i = step > 0 ? start : start - 1; i >= 0 && i < originalIndices.length; i += step) {
                float dl = sorted[3 * i] - lightness;
                if (dl * dl >= bestDistance) {
                    break;
                }
                float da = sorted[3 * i + 1] - lab[at + 1];
                float db = sorted[3 * i + 2] - lab[at + 2];
                float distance = dl * dl + da * da + db * db;
                if (distance < bestDistance) {
                    bestDistance = distance;
                    best = i;
                }
            }
        }
        return originalIndices[best];
    }

    private int firstAtLeast(float lightness) {
        int low = 0;
        int high = originalIndices.length;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (sorted[3 * middle] < lightness) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }
}
