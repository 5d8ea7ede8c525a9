package org.quadkit.converters.internal.color;

import java.util.stream.IntStream;

/** The colour map from true colour to Quadricolors, for what no chain of tables can compute. */
public final class InversePalette {
    /** Cells are stored XORed with this, which no ordered Quadricolor is, so that 0 means not yet known. */
    private static final int UNORDERED = 0x00010001;

    private final ColorMatcher matcher;
    /** A frame meets few of the cells, so each is filled when first met. Threads that race write the same value. */
    private final int[] cells = new int[ColorCells.COUNT];

    InversePalette(ColorMatcher matcher) {
        this.matcher = matcher;
    }

    /** The Quadricolor of the cell {@code (red * 64 + green) * 64 + blue}. */
    public int quadricolor(int cell) {
        int known = cells[cell];
        return (known != 0 ? known : fill(cell)) ^ UNORDERED;
    }

    /** For each channel value before {@code gain}, its place along an axis in quarters of a cell, to be dithered. */
    public static int[] quarterCells(int gain) {
        return IntStream.range(0, 256)
                .map(value -> Math.round(4 * ColorCells.position(Math.min(255, value * gain))))
                .toArray();
    }

    private int fill(int cell) {
        int stored = UNORDERED
                ^ matcher.refined(ColorCells.centre(cell, 0), ColorCells.centre(cell, 1), ColorCells.centre(cell, 2));
        cells[cell] = stored;
        return stored;
    }
}
