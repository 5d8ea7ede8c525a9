package org.quadkit.converters.internal.tool.lightcheck;

/** Bounds the searching of one survey. Where faces are piled up or are long slivers, each search meets most of them. */
final class WorkBudget {
    /** In boxes tried. A large map takes 30 million. */
    static final long USUAL = 400_000_000;

    private long left;

    WorkBudget(long steps) {
        left = steps;
    }

    /** Whether one more step may be taken. */
    boolean spend() {
        return --left >= 0;
    }

    boolean isSpent() {
        return left < 0;
    }
}
