package org.quadkit.converters.internal.color;

import java.util.Arrays;
import java.util.concurrent.atomic.AtomicLong;

/** The inverse colour map, from true colour to Quadricolors. It has 64 cells a side. */
public final class InversePalette {
    private static final int SIDE = 64;

    private final ColorMatcher matcher;
    private final CellSpacing spacing;
    private final byte unknown;
    private final byte[] subcolors = new byte[Quadricolor.PHASES * SIDE * SIDE * SIDE];

    /** A bit for each. */
    private final AtomicLong filledSlices = new AtomicLong();

    /** {@code unused} is an index that the matcher never gives. */
    InversePalette(ColorMatcher matcher, CellSpacing spacing, int unused) {
        this.spacing = spacing;
        this.matcher = matcher;
        unknown = (byte) unused;
        Arrays.fill(subcolors, unknown);
    }

    /** By red, green, blue and phase. A frame uses few cells, so each holds {@link #unknown} until it is filled. */
    public byte[] subcolors() {
        return subcolors;
    }

    public byte unknown() {
        return unknown;
    }

    /** One of {@link #subcolors}, filled in if need be. The race is benign: threads write the same values. */
    public byte subcolor(int offset) {
        byte known = subcolors[offset];
        return known != unknown
                ? known
                : (byte) Quadricolor.subcolor(fillOnMiss(offset / Quadricolor.PHASES), offset % Quadricolor.PHASES);
    }

    /** Fills the cells of one level of red, from 0 up to {@link #slices}. */
    public void fillSlice(int red) {
        for (int cell = red * SIDE * SIDE; cell < (red + 1) * SIDE * SIDE; cell++) {
            subcolor(cell * Quadricolor.PHASES);
        }
        filledSlices.accumulateAndGet(1L << red, (known, added) -> known | added);
    }

    /** Whether no cell is {@link #unknown} any more. */
    public boolean isFilled() {
        return filledSlices.get() == -1;
    }

    public int slices() {
        return SIDE;
    }

    /** The Quadricolor of the cell nearest to a colour. */
    public int quadricolor(int rgb) {
        int cell = 0;
        for (int channel = 0; channel < 3; channel++) {
            cell = cell * SIDE + ((spacing.position(Srgb.channel(rgb, channel)) + 128) >> 8);
        }
        int quadricolor = 0;
        for (int phase = 0; phase < Quadricolor.PHASES; phase++) {
            quadricolor |= (subcolor(cell * Quadricolor.PHASES + phase) & 0xff) << (Byte.SIZE * phase);
        }
        return quadricolor;
    }

    private int fillOnMiss(int cell) {
        int quadricolor = SubcolorRefiner.forThisThread()
                .refine(
                        matcher,
                        linear(cell / (SIDE * SIDE)),
                        linear(cell / SIDE % SIDE),
                        linear(cell % SIDE),
                        spacing == CellSpacing.EVEN
                                ? SubcolorRefiner.Purpose.COLOR_MAP
                                : SubcolorRefiner.Purpose.PIXEL);
        Quadricolor.spread(quadricolor, subcolors, cell * Quadricolor.PHASES, 1);
        return quadricolor;
    }

    private int linear(int step) {
        return Srgb.toLinear(spacing.level(step));
    }
}
