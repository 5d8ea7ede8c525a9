package org.quadkit.converters.internal.color;

/**
 * Improves a Quadricolor by local search, replacing subcolours singly and in pairs. The cost is the error of their mean
 * in linear light, plus a penalty for grain: each subcolour's own distance from the target. One per thread.
 */
final class SubcolorRefiner {
    /** What a Quadricolor is for, which decides how its errors are measured and how long the search may take. */
    enum Purpose {
        /**
         * A colour map's entry is displayed directly, so error is measured in CIELAB. Maps are large, so the search is
         * short.
         */
        COLOR_MAP(16, 0, 0.12f, 0),
        /** A pixel is quantized once, with no later step to average its grain away. */
        PIXEL(16, 0, 0.07f, 0.17f),
        /** Light will scale each channel, so errors count in sRGB. */
        TEXEL(48, 16, 0.12f, 0);

        private final int candidates;
        private final int pairCandidates;
        /** The weight of a subcolour's own squared error, relative to that of the sum of the four. */
        private final float penalty;

        /** More weight for its first {@link #NEAR_ERROR}. Where the palette has nothing near, the mean matters more. */
        private final float nearPenalty;

        Purpose(int candidates, int pairCandidates, float penalty, float nearPenalty) {
            this.nearPenalty = nearPenalty;
            this.candidates = candidates;
            this.pairCandidates = pairCandidates;
            this.penalty = penalty;
        }
    }

    private static final ThreadLocal<SubcolorRefiner> REFINERS = ThreadLocal.withInitial(SubcolorRefiner::new);
    private static final float NEAR_ERROR = 12;
    private static final int MAX_ROUNDS = 3;
    /** In a fine pattern the eye sees lightness more sharply than colour. */
    private static final float LIGHTNESS_WEIGHT = 1.4f;

    private static final int MAX = Quadricolor.PHASES + QuadPalette.SIZE;

    private final int[] indices = new int[MAX];
    /** How far each candidate lies from the wanted colour along three axes, and what that costs in grain. */
    private final float[] offsetX = new float[MAX];

    private final float[] offsetY = new float[MAX];
    private final float[] offsetZ = new float[MAX];
    private final float[] grain = new float[MAX];
    private final int[] chosen = new int[Quadricolor.PHASES];
    /** The Jacobian from linear light to those axes, at the target colour. */
    private final float[] jacobian = new float[9];

    private int count;

    private SubcolorRefiner() {}

    static SubcolorRefiner forThisThread() {
        return REFINERS.get();
    }

    /** Returns the refined Quadricolor of a colour in linear light, starting from {@link ColorMatcher#quadricolor}. */
    int refine(ColorMatcher matcher, int red, int green, int blue, Purpose purpose) {
        if (purpose == Purpose.TEXEL) {
            Srgb.encodingJacobian(red, green, blue, jacobian);
        } else {
            Srgb.labJacobian(red, green, blue, LIGHTNESS_WEIGHT, jacobian);
        }
        int start = matcher.quadricolor(red, green, blue);
        count = 0;
        for (int phase = 0; phase < Quadricolor.PHASES; phase++) {
            chosen[phase] = phase;
            addCandidate(matcher, Quadricolor.subcolor(start, phase), red, green, blue, purpose);
        }
        int[] neighbours = matcher.neighbours(matcher.nearest(red, green, blue));
        for (int i = 0; i < Math.min(neighbours.length, purpose.candidates); i++) {
            addCandidate(matcher, neighbours[i], red, green, blue, purpose);
        }
        boolean changed = true;
        for (int round = 0; round < MAX_ROUNDS && changed; round++) {
            changed = false;
            for (int phase = 0; phase < Quadricolor.PHASES; phase++) {
                changed |= swap(phase);
            }
            if (purpose.pairCandidates > 0) {
                changed |= swapPair(0, purpose.pairCandidates);
                changed |= swapPair(1, purpose.pairCandidates);
            }
        }
        return matcher.ordered(indices[chosen[0]], indices[chosen[1]], indices[chosen[2]], indices[chosen[3]]);
    }

    private void addCandidate(ColorMatcher matcher, int index, int red, int green, int blue, Purpose purpose) {
        float r = matcher.red(index) - red;
        float g = matcher.green(index) - green;
        float b = matcher.blue(index) - blue;
        float x = jacobian[0] * r + jacobian[1] * g + jacobian[2] * b;
        float y = jacobian[3] * r + jacobian[4] * g + jacobian[5] * b;
        float z = jacobian[6] * r + jacobian[7] * g + jacobian[8] * b;
        indices[count] = index;
        offsetX[count] = x;
        offsetY[count] = y;
        offsetZ[count] = z;
        float squared = x * x + y * y + z * z;
        grain[count++] = purpose.penalty * squared + purpose.nearPenalty * Math.min(squared, NEAR_ERROR * NEAR_ERROR);
    }

    /** Replaces one subcolour by the best candidate; returns whether that changed it. */
    private boolean swap(int phase) {
        int first = chosen[(phase + 1) & 3];
        int second = chosen[(phase + 2) & 3];
        int third = chosen[(phase + 3) & 3];
        float restX = offsetX[first] + offsetX[second] + offsetX[third];
        float restY = offsetY[first] + offsetY[second] + offsetY[third];
        float restZ = offsetZ[first] + offsetZ[second] + offsetZ[third];
        int old = chosen[phase];
        float bestCost = cost(old, restX, restY, restZ);
        for (int i = 0; i < count; i++) {
            float cost = cost(i, restX, restY, restZ);
            if (cost < bestCost) {
                bestCost = cost;
                chosen[phase] = i;
            }
        }
        return chosen[phase] != old;
    }

    /** Replaces subcolours {@code phase} and {@code 3 - phase} together, which escapes local minima of single swaps. */
    private boolean swapPair(int phase, int nearest) {
        int mirror = 3 - phase;
        float restX = offsetX[chosen[phase ^ 1]] + offsetX[chosen[mirror ^ 1]];
        float restY = offsetY[chosen[phase ^ 1]] + offsetY[chosen[mirror ^ 1]];
        float restZ = offsetZ[chosen[phase ^ 1]] + offsetZ[chosen[mirror ^ 1]];
        int old = chosen[phase];
        float before =
                grain[old] + cost(chosen[mirror], restX + offsetX[old], restY + offsetY[old], restZ + offsetZ[old]);
        float bestCost = before;
        int end = Math.min(count, Quadricolor.PHASES + nearest);
        for (int i = 0; i < end; i++) {
            for (int j = i; j < end && grain[i] < bestCost; j++) {
                float cost = grain[i] + cost(j, restX + offsetX[i], restY + offsetY[i], restZ + offsetZ[i]);
                if (cost < bestCost) {
                    bestCost = cost;
                    chosen[phase] = i;
                    chosen[mirror] = j;
                }
            }
        }
        return bestCost < before;
    }

    private float cost(int candidate, float restX, float restY, float restZ) {
        float x = restX + offsetX[candidate];
        float y = restY + offsetY[candidate];
        float z = restZ + offsetZ[candidate];
        return x * x + y * y + z * z + grain[candidate];
    }
}
