package org.quadkit.converters.internal.trace;

import java.util.Arrays;
import java.util.List;

/** A discrete distribution over lights, for importance sampling. */
final class LightDistribution {
    private final Emitter[] emitters;

    /** The cumulative distribution, which ends at 1. */
    private final float[] cdf;

    private final float[] probabilities;

    /**
     * Of more than {@code maxSize} lights, about that many are kept. A run of weak ones is then stood in for by the one in
     * its middle by weight, which shines for them all.
     *
     * @param weights above 0, one for each light
     */
    LightDistribution(List<Emitter> lights, double[] weights, int maxSize) {
        int count = lights.size();
        double total = Arrays.stream(weights, 0, count).sum();
        double longestRun = count > maxSize ? 2 * total / maxSize : 0;
        Emitter[] kept = new Emitter[count];
        float[] upTo = new float[count];
        float[] own = new float[count];
        int size = 0;
        double passed = 0;
        for (int next = 0; next < count; size++) {
            int chosen = next;
            double run = weights[next++];
            while (next < count && run + weights[next] <= longestRun) {
                run += weights[next++];
            }
            for (double half = run / 2; chosen + 1 < next && half > weights[chosen]; chosen++) {
                half -= weights[chosen];
            }
            passed += run;
            kept[size] = lights.get(chosen);
            upTo[size] = (float) (passed / total);
            own[size] = (float) (weights[chosen] / total);
        }
        emitters = Arrays.copyOf(kept, size);
        cdf = Arrays.copyOf(upTo, size);
        probabilities = Arrays.copyOf(own, size);
    }

    int size() {
        return emitters.length;
    }

    /** The index of a light, for a number from 0 up to 1. */
    int pick(float random) {
        int low = 0;
        int high = cdf.length - 1;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (cdf[middle] <= random) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    Emitter emitter(int index) {
        return emitters[index];
    }

    /** Its weight over the total. Its contribution divided by this estimates that of all the lights. */
    float probability(int index) {
        return probabilities[index];
    }
}
