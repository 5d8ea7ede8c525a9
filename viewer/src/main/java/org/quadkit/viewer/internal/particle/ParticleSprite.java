package org.quadkit.viewer.internal.particle;

import com.google.common.primitives.ImmutableIntArray;

/** A round particle of one size and opacity, as runs of pixels. Opacity is screen-door transparency in 8 levels, with a symmetric pattern anchored at the centre, so drawing it needs no test per pixel. */
final class ParticleSprite {
    static final int LEVELS = 8;

    /** Within a 4x4 tile, a column or row is 0, odd or 2. Each pair of those has a bit for each level that shows it. */
    private static final int[][] SHOWN_AT = {
        {0b1_1111_1110, 0b1_1110_0000, 0b1_0101_0100},
        {0b1_1110_0000, 0b1_1111_1000, 0b1_1000_0000},
        {0b1_0101_0100, 0b1_1000_0000, 0b1_1111_1110}
    };

    /** The densest first, which leaves the fewest runs. */
    private static final int[] STRIDES = {1, 2, 4};

    final int radius;

    /** For each run its first and last column, counted from the centre, and its stride. */
    final int[] runs;

    /** Where each row's runs start, by its distance from the centre. */
    final int[] rowStarts;

    ParticleSprite(int radius, int level) {
        this.radius = radius;
        rowStarts = new int[radius + 2];
        ImmutableIntArray.Builder found = ImmutableIntArray.builder();
        for (int row = 0; row <= radius; row++) {
            boolean[] shown = new boolean[2 * radius + 1];
            for (int x = -radius; x <= radius; x++) {
                int halo = (int) Math.ceil(level * opacity((x * x + row * row) / ((radius + 0.5) * (radius + 0.5))));
                shown[x + radius] = ((SHOWN_AT[kind(x)][kind(row)] >> halo) & 1) != 0;
            }
            rowStarts[row + 1] = rowStarts[row] + 3 * takeRuns(shown, found);
        }
        runs = found.build().toArray();
    }

    /** Whole at the core, and nothing from the rim on. */
    private static double opacity(double squaredDistance) {
        return Math.max(0, Math.min(1, 1.3 * (1 - squaredDistance)));
    }

    private static int kind(int offset) {
        return (offset & 1) != 0 ? 1 : offset & 2;
    }

    private int takeRuns(boolean[] shown, ImmutableIntArray.Builder found) {
        int count = 0;
        for (int stride : STRIDES) {
            for (int first = 0; first < shown.length; first++) {
                int end = first;
                while (end < shown.length && shown[end]) {
                    end += stride;
                }
                if (end - first >= 4) {
                    found.add(first - radius).add(end - stride - radius).add(stride);
                    count++;
                    for (int x = first; x < end; x += stride) {
                        shown[x] = false;
                    }
                }
            }
        }
        return count;
    }
}
