package org.quadkit.converters.internal.color;

/**
 * The inverse colour map, from true colour to Quadricolors, for what no chain of tables can compute. Cell {@code (red *
 * 64 + green) * 64 + blue} represents the sRGB colour with four times each of those values.
 */
public final class InversePalette {
    /** Marks a cell that is not computed yet. A frame uses few cells, so they are filled lazily. */
    public static final int UNKNOWN = 0;
    /**
     * Quadricolors are stored XORed with this, which no sorted one equals, so that none is stored as {@link #UNKNOWN}.
     */
    public static final int MASK = 0x00010001;

    private static final int SIDE = 64;

    private final ColorMatcher matcher;
    private final int[] cells = new int[SIDE * SIDE * SIDE];

    InversePalette(ColorMatcher matcher) {
        this.matcher = matcher;
    }

    public int[] cells() {
        return cells;
    }

    /** Computes a cell if need be. The race is benign: threads write the same value. */
    public void fill(int cell) {
        if (cells[cell] == UNKNOWN) {
            cells[cell] = MASK
                    ^ matcher.quadricolorOfSrgb(
                            value(cell / (SIDE * SIDE)), value(cell / SIDE % SIDE), value(cell % SIDE));
        }
    }

    /** The Quadricolor of the cell nearest to a colour. */
    int quadricolor(int rgb) {
        int cell = 0;
        for (int channel = 0; channel < 3; channel++) {
            cell = cell * SIDE + Math.min(SIDE - 1, (Srgb.channel(rgb, channel) + 2) / 4);
        }
        fill(cell);
        return cells[cell] ^ MASK;
    }

    private static int value(int step) {
        return step == SIDE - 1 ? 255 : 4 * step;
    }
}
