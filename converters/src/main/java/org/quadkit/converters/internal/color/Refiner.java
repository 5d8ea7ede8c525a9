package org.quadkit.converters.internal.color;

/**
 * Improves a Quadricolor by swapping subcolours, so that their mean in linear light nears the wanted colour while they
 * stay close to it themselves. Errors are measured in CIELAB, taken as linear around that colour.
 */
final class Refiner {
    private static final ThreadLocal<Refiner> REFINERS = ThreadLocal.withInitial(Refiner::new);
    private static final int MOST_ROUNDS = 3;
    /** In a fine pattern the eye sees lightness more sharply than colour. */
    private static final float LIGHTNESS_WEIGHT = 2;

    private static final int MOST = Quadricolor.PHASES + ColorMatcher.NEIGHBOURS;

    private final int[] indices = new int[MOST];
    /** How far each candidate lies from the wanted colour, and what that costs in grain. */
    private final float[] offsetL = new float[MOST];

    private final float[] offsetA = new float[MOST];
    private final float[] offsetB = new float[MOST];
    private final float[] grain = new float[MOST];
    private final int[] chosen = new int[Quadricolor.PHASES];
    private final float[] slopes = new float[9];
    private int count;

    private Refiner() {}

    static Refiner forThisThread() {
        return REFINERS.get();
    }

    /** {@code penalty} weighs each subcolour's own squared error against that of their mean. */
    int refine(ColorMatcher matcher, int quadricolor, int red, int green, int blue, float penalty) {
        Srgb.labSlopes(red, green, blue, slopes);
        count = 0;
        for (int phase = 0; phase < Quadricolor.PHASES; phase++) {
            chosen[phase] = phase;
            addCandidate(matcher, Quadricolor.subcolor(quadricolor, phase), red, green, blue, penalty);
        }
        for (int index : matcher.neighbours(matcher.nearest(red, green, blue))) {
            addCandidate(matcher, index, red, green, blue, penalty);
        }
        boolean changed = true;
        for (int round = 0; round < MOST_ROUNDS && changed; round++) {
            changed = false;
            for (int phase = 0; phase < Quadricolor.PHASES; phase++) {
                changed |= swap(phase);
            }
        }
        return matcher.ordered(indices[chosen[0]], indices[chosen[1]], indices[chosen[2]], indices[chosen[3]]);
    }

    private void addCandidate(ColorMatcher matcher, int index, int red, int green, int blue, float penalty) {
        float r = matcher.red(index) - red;
        float g = matcher.green(index) - green;
        float b = matcher.blue(index) - blue;
        float offL = slopes[0] * r + slopes[1] * g + slopes[2] * b;
        float offA = slopes[3] * r + slopes[4] * g + slopes[5] * b;
        float offB = slopes[6] * r + slopes[7] * g + slopes[8] * b;
        indices[count] = index;
        offsetL[count] = offL;
        offsetA[count] = offA;
        offsetB[count] = offB;
        grain[count++] = Quadricolor.PHASES * penalty * (LIGHTNESS_WEIGHT * offL * offL + offA * offA + offB * offB);
    }

    /** Puts the best candidate in one place; returns whether that changed it. */
    private boolean swap(int phase) {
        int first = chosen[(phase + 1) & 3];
        int second = chosen[(phase + 2) & 3];
        int third = chosen[(phase + 3) & 3];
        float restL = offsetL[first] + offsetL[second] + offsetL[third];
        float restA = offsetA[first] + offsetA[second] + offsetA[third];
        float restB = offsetB[first] + offsetB[second] + offsetB[third];
        int best = 0;
        float least = Float.MAX_VALUE;
        for (int i = 0; i < count; i++) {
            float l = restL + offsetL[i];
            float a = restA + offsetA[i];
            float b = restB + offsetB[i];
            float cost = LIGHTNESS_WEIGHT * l * l + a * a + b * b + grain[i];
            if (cost < least) {
                least = cost;
                best = i;
            }
        }
        boolean changed = indices[best] != indices[chosen[phase]];
        chosen[phase] = best;
        return changed;
    }
}
