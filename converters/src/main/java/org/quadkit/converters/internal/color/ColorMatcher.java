package org.quadkit.converters.internal.color;

import com.google.common.base.Suppliers;
import java.util.Arrays;
import java.util.function.Supplier;
import org.joml.Vector3f;

/** Finds palette indices, and Quadricolors of them, for colours in linear light. Safe to share between threads. */
public final class ColorMatcher {
    /** Scales CIELAB's a and b down, because in a dither errors of lightness are more visible than errors of colour. */
    private static final float CHROMA_WEIGHT = 0.6f;

    private final int[] candidates;
    private final Supplier<int[][]> neighbours;
    private final LabSearch search;
    private final int[] red = new int[QuadPalette.SIZE];
    private final int[] green = new int[QuadPalette.SIZE];
    private final int[] blue = new int[QuadPalette.SIZE];
    /** Each index's luminance, with the index itself in the low byte. */
    private final int[] sortKeys = new int[QuadPalette.SIZE];
    /**
     * A lazy cache of each cell's nearest index plus one; 0 is unknown. The race is benign: threads write the same
     * value.
     */
    private final short[] nearestInCell = new short[ColorCells.COUNT];

    public ColorMatcher(int[] rgb, int[] candidates) {
        this.candidates = candidates;
        for (int index = 0; index < QuadPalette.SIZE; index++) {
            red[index] = Srgb.toLinear(Srgb.red(rgb[index]));
            green[index] = Srgb.toLinear(Srgb.green(rgb[index]));
            blue[index] = Srgb.toLinear(Srgb.blue(rgb[index]));
            sortKeys[index] = (Srgb.luminance(rgb[index]) << 8) | index;
        }
        float[] points = new float[3 * candidates.length];
        for (int i = 0; i < candidates.length; i++) {
            toWeightedLab(red[candidates[i]], green[candidates[i]], blue[candidates[i]], points, 3 * i);
        }
        search = new LabSearch(points);
        neighbours = Suppliers.memoize(() -> findNeighbours(points));
    }

    int red(int index) {
        return red[index];
    }

    int green(int index) {
        return green[index];
    }

    int blue(int index) {
        return blue[index];
    }

    /** The index that looks most like a colour; channels out of range are clamped. */
    int nearest(int r, int g, int b) {
        int cell = ColorCells.of(Srgb.clampLinear(r), Srgb.clampLinear(g), Srgb.clampLinear(b));
        int known = nearestInCell[cell];
        return known != 0 ? known - 1 : fill(cell);
    }

    /** As {@link #nearest}, for an sRGB colour, without rounding it to a cell first. */
    public int nearestExactly(int rgb) {
        return search(Srgb.toLinear(Srgb.red(rgb)), Srgb.toLinear(Srgb.green(rgb)), Srgb.toLinear(Srgb.blue(rgb)));
    }

    /**
     * Four indices whose mean is near a colour, darkest in the lowest byte. Each is the nearest to the colour plus the
     * error accumulated so far, as in Knoll's pattern dithering.
     */
    int quadricolor(int r, int g, int b) {
        int first = nearest(r, g, b);
        int targetRed = 2 * r - red[first];
        int targetGreen = 2 * g - green[first];
        int targetBlue = 2 * b - blue[first];
        int second = nearest(targetRed, targetGreen, targetBlue);
        targetRed += r - red[second];
        targetGreen += g - green[second];
        targetBlue += b - blue[second];
        int third = nearest(targetRed, targetGreen, targetBlue);
        int fourth = nearest(targetRed + r - red[third], targetGreen + g - green[third], targetBlue + b - blue[third]);
        return ordered(first, second, third, fourth);
    }

    /** The candidates, sorted by their distance from {@code index}. */
    int[] neighbours(int index) {
        return neighbours.get()[index];
    }

    /** The refined Quadricolor of an sRGB colour whose channels need not be whole or in range. */
    public int quadricolorOfSrgb(float r, float g, float b) {
        return SubcolorRefiner.forThisThread()
                .refine(this, Srgb.toLinear(r), Srgb.toLinear(g), Srgb.toLinear(b), SubcolorRefiner.Purpose.COLOR_MAP);
    }

    /** Sorts four indices by luminance with a sorting network, and packs them with the darkest in the lowest byte. */
    int ordered(int a, int b, int c, int d) {
        int lowAb = Math.min(sortKeys[a], sortKeys[b]);
        int highAb = Math.max(sortKeys[a], sortKeys[b]);
        int lowCd = Math.min(sortKeys[c], sortKeys[d]);
        int highCd = Math.max(sortKeys[c], sortKeys[d]);
        int innerLow = Math.max(lowAb, lowCd);
        int innerHigh = Math.min(highAb, highCd);
        return (Math.min(lowAb, lowCd) & 0xff)
                | ((Math.min(innerLow, innerHigh) & 0xff) << 8)
                | ((Math.max(innerLow, innerHigh) & 0xff) << 16)
                | (Math.max(highAb, highCd) << 24);
    }

    private int[][] findNeighbours(float[] points) {
        int[][] nearest = new int[QuadPalette.SIZE][];
        long[] keys = new long[candidates.length];
        for (int from = 0; from < candidates.length; from++) {
            for (int to = 0; to < keys.length; to++) {
                float distance = Vector3f.lengthSquared(
                        points[3 * to] - points[3 * from],
                        points[3 * to + 1] - points[3 * from + 1],
                        points[3 * to + 2] - points[3 * from + 2]);
                keys[to] = ((long) Float.floatToIntBits(distance) << 8) | candidates[to];
            }
            Arrays.sort(keys);
            nearest[candidates[from]] =
                    Arrays.stream(keys).mapToInt(key -> (int) key & 0xff).toArray();
        }
        return nearest;
    }

    private int fill(int cell) {
        int index = search(ColorCells.centre(cell, 0), ColorCells.centre(cell, 1), ColorCells.centre(cell, 2));
        nearestInCell[cell] = (short) (index + 1);
        return index;
    }

    private int search(int r, int g, int b) {
        float[] lab = new float[3];
        toWeightedLab(r, g, b, lab, 0);
        return candidates[search.nearest(lab, 0)];
    }

    private static void toWeightedLab(int r, int g, int b, float[] lab, int at) {
        Srgb.toLab(r, g, b, lab, at);
        lab[at + 1] *= CHROMA_WEIGHT;
        lab[at + 2] *= CHROMA_WEIGHT;
    }
}
