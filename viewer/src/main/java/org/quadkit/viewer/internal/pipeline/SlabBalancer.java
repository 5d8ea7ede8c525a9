package org.quadkit.viewer.internal.pipeline;

import java.util.Arrays;

/** Load balancing: a slab whose bands were stolen shrinks for the next frame. The picture does not depend on it. */
final class SlabBalancer {
    /** Each slab's share of the screen. */
    private final double[] shares;

    private final int[] starts;

    SlabBalancer(int slabs) {
        shares = new double[slabs];
        Arrays.fill(shares, 1.0 / slabs);
        starts = new int[slabs + 1];
    }

    void divide(int bands) {
        double total = 0;
        for (double share : shares) {
            total += share;
        }
        double sum = 0;
        for (int i = 0; i < shares.length; i++) {
            shares[i] /= total;
            sum += shares[i];
            starts[i + 1] = (int) Math.round(sum * bands);
        }
    }

    /** The first band of a slab, or after the last slab the number of bands. */
    int start(int slab) {
        return starts[slab];
    }

    void note(int slab, int bandsTakenByOthers) {
        double least = 0.2 / shares.length;
        shares[slab] = Math.max(least, shares[slab] - (double) bandsTakenByOthers / starts[shares.length]);
    }
}
