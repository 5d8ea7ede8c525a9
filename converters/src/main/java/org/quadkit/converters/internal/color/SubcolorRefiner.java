package org.quadkit.converters.internal.color;

/**
 * Improves a Quadricolor by swapping subcolours, singly and in pairs, so that their mean in linear light nears the
 * wanted colour while they stay close to it themselves. One to a thread.
 */
final class SubcolorRefiner {
    /** What a Quadricolor is for, which decides how its errors are measured and how long the search may take. */
    enum Purpose {
        /** It is seen as it is, so errors count in CIELAB. A map has many entries. */
        COLOR_MAP(16, 0, 0.12f),
        /** Light will scale each channel, so errors count in sRGB. */
        TEXEL(48, 16, 0.12f);

        private final int candidates;
        private final int pairCandidates;
        /** What a subcolour's own squared error counts against that of the four summed. */
        private final float penalty;

        Purpose(int candidates, int pairCandidates, float penalty) {
            this.candidates = candidates;
            this.pairCandidates = pairCandidates;
            this.penalty = penalty;
        }
    }

    private static final ThreadLocal<SubcolorRefiner> REFINERS = ThreadLocal.withInitial(SubcolorRefiner::new);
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
    /** From linear light to those axes, near the wanted colour. */
    private final float[] slopes = new float[9];

    private int count;

    private SubcolorRefiner() {}

    static SubcolorRefiner forThisThread() {
        return REFINERS.get();
    }

    /** Starts from the mirrored Quadricolor of a colour in linear light. */
    int refine(ColorMatcher matcher, int red, int green, int blue, Purpose purpose) {
        if (purpose == Purpose.TEXEL) {
            Srgb.encodingSlopes(red, green, blue, slopes);
        } else {
            Srgb.labSlopes(red, green, blue, LIGHTNESS_WEIGHT, slopes);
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
        float x = slopes[0] * r + slopes[1] * g + slopes[2] * b;
        float y = slopes[3] * r + slopes[4] * g + slopes[5] * b;
        float z = slopes[6] * r + slopes[7] * g + slopes[8] * b;
        indices[count] = index;
        offsetX[count] = x;
        offsetY[count] = y;
        offsetZ[count] = z;
        grain[count++] = purpose.penalty * (x * x + y * y + z * z);
    }

    /** Puts the best candidate in one place; returns whether that changed it. */
    private boolean swap(int phase) {
        int first = chosen[(phase + 1) & 3];
        int second = chosen[(phase + 2) & 3];
        int third = chosen[(phase + 3) & 3];
        float restX = offsetX[first] + offsetX[second] + offsetX[third];
        float restY = offsetY[first] + offsetY[second] + offsetY[third];
        float restZ = offsetZ[first] + offsetZ[second] + offsetZ[third];
        int old = chosen[phase];
        float least = cost(old, restX, restY, restZ);
        for (int i = 0; i < count; i++) {
            float cost = cost(i, restX, restY, restZ);
            if (cost < least) {
                least = cost;
                chosen[phase] = i;
            }
        }
        return chosen[phase] != old;
    }

    /** The same for a place and its mirror at once, which can narrow a pair that no single swap would. */
    private boolean swapPair(int phase, int nearest) {
        int mirror = 3 - phase;
        float restX = offsetX[chosen[phase ^ 1]] + offsetX[chosen[mirror ^ 1]];
        float restY = offsetY[chosen[phase ^ 1]] + offsetY[chosen[mirror ^ 1]];
        float restZ = offsetZ[chosen[phase ^ 1]] + offsetZ[chosen[mirror ^ 1]];
        int old = chosen[phase];
        float before =
                grain[old] + cost(chosen[mirror], restX + offsetX[old], restY + offsetY[old], restZ + offsetZ[old]);
        float least = before;
        int end = Math.min(count, Quadricolor.PHASES + nearest);
        for (int i = 0; i < end; i++) {
            for (int j = i; j < end && grain[i] < least; j++) {
                float cost = grain[i] + cost(j, restX + offsetX[i], restY + offsetY[i], restZ + offsetZ[i]);
                if (cost < least) {
                    least = cost;
                    chosen[phase] = i;
                    chosen[mirror] = j;
                }
            }
        }
        return least < before;
    }

    private float cost(int candidate, float restX, float restY, float restZ) {
        float x = restX + offsetX[candidate];
        float y = restY + offsetY[candidate];
        float z = restZ + offsetZ[candidate];
        return x * x + y * y + z * z + grain[candidate];
    }
}
