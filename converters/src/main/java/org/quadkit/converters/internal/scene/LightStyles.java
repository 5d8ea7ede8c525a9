package org.quadkit.converters.internal.scene;

import com.google.common.primitives.Ints;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * How the brightness of each light style runs with time.
 *
 * @param patterns for each style, values that follow each other ten a second and repeat; a style with no values, or
 *     past the end of the list, stays at {@link #NORMAL}
 */
public record LightStyles(List<int[]> patterns) {
    /** The value that leaves samples as they are. */
    public static final int NORMAL = 256;

    /** A style that is always {@link #NORMAL}. */
    public static final int NO_STYLE = Integer.MAX_VALUE;

    public static final LightStyles STEADY = new LightStyles(List.of());

    private static final int STEPS_PER_SECOND = 10;

    /** The step of the styles' 10 Hz clock at a time. */
    public static long stepAt(double seconds) {
        return (long) Math.floor(seconds * STEPS_PER_SECOND);
    }

    public boolean isSteady(int style) {
        return style >= patterns.size() || patterns.get(style).length <= 1;
    }

    public int value(int style, long step) {
        if (style >= patterns.size() || patterns.get(style).length == 0) {
            return NORMAL;
        }
        int[] pattern = patterns.get(style);
        return pattern[Math.floorMod(step, pattern.length)];
    }

    /** A style's values in turn; never empty. */
    public List<Integer> pattern(int style) {
        return style < patterns.size() && patterns.get(style).length > 0
                ? Ints.asList(patterns.get(style))
                : List.of(NORMAL);
    }

    /** The values of letters from a, dark, to z. Style 0 has that of m in every game. */
    public List<Integer> valuesOf(String letters) {
        float perLetter = value(0, 0) / (float) ('m' - 'a');
        return letters.chars()
                .mapToObj(letter -> Math.round(Math.max(0, letter - 'a') * perLetter))
                .toList();
    }

    /** With the patterns that a state has set. */
    public LightStyles in(WorldState state) {
        if (state.lightStyles().isEmpty()) {
            return this;
        }
        List<int[]> changed = new ArrayList<>(patterns);
        state.lightStyles().forEach((style, values) -> {
            changed.addAll(Collections.nCopies(Math.max(0, style + 1 - changed.size()), new int[0]));
            changed.set(style, Ints.toArray(values));
        });
        return new LightStyles(changed);
    }
}
