package org.quadkit.converters.internal.geometry.bvh;

/** Limits the BVH nodes that a job may visit. Where faces are piled up or are slivers, each query meets most of them. */
public final class WorkBudget {
    /** In nodes visited. The light check of a large map takes 30 million. */
    public static final long USUAL = 400_000_000;

    private long left;

    public WorkBudget(long steps) {
        left = steps;
    }

    /** Whether one more step may be taken. */
    boolean spend() {
        return --left >= 0;
    }

    public boolean isSpent() {
        return left < 0;
    }
}
