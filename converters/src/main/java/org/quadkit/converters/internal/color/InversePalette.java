package org.quadkit.converters.internal.color;

import java.util.stream.IntStream;
/** The colour map from true colour to Quadricolors, for what no chain of tables can compute. */
public final class InversePalette {
    private final byte[] subcolors = new byte[Quadricolor.PHASES * ColorCells.COUNT];

    InversePalette(ColorMatcher matcher) {
        for (int cell = 0; cell < ColorCells.COUNT; cell++) {
            int quadricolor = matcher.quadricolor(
                    ColorCells.centre(cell, 0), ColorCells.centre(cell, 1), ColorCells.centre(cell, 2));
            Quadricolor.spread(quadricolor, subcolors, Quadricolor.PHASES * cell, 1);
        }
    }

    /** Four subcolours for each cell, at {@code ((red * 64 + green) * 64 + blue) * 4 + phase}. */
    public byte[] subcolors() {
        return subcolors;
    }

    /** For each channel value before {@code gain}, its place along an axis in quarters of a cell, to be dithered. */
    public static int[] quarterCells(int gain) {
        return IntStream.range(0, 256)
                .map(value -> Math.round(4 * ColorCells.position(Math.min(255, value * gain))))
                .toArray();
    }
}
