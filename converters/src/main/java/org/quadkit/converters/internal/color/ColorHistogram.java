package org.quadkit.converters.internal.color;

import java.util.BitSet;
import java.util.List;

/** The colours that a palette is fitted to, gathered into cells. */
public final class ColorHistogram {
    /** Below 1, so that a colour that is rare in the map, but may fill the screen, still gets an entry. */
    private static final double WEIGHT_EXPONENT = 0.6;

    /** A cell's mean colour in linear light, and how much it matters. */
    record Entry(int red, int green, int blue, double weight) {}

    /** For each cell in use: the weight, then the weighted sum of each channel. */
    private final double[][] cells = new double[ColorCells.COUNT][];

    private final BitSet used = new BitSet(ColorCells.COUNT);

    public void add(int rgb, double weight) {
        add(Srgb.red(rgb), Srgb.green(rgb), Srgb.blue(rgb), weight);
    }

    /** Adds an sRGB colour; channels past 255 are clamped. */
    void add(float red, float green, float blue, double weight) {
        int r = Srgb.toLinear(red);
        int g = Srgb.toLinear(green);
        int b = Srgb.toLinear(blue);
        int cell = ColorCells.of(r, g, b);
        if (cells[cell] == null) {
            cells[cell] = new double[4];
            used.set(cell);
        }
        double[] sums = cells[cell];
        sums[0] += weight;
        sums[1] += weight * r;
        sums[2] += weight * g;
        sums[3] += weight * b;
    }

    List<Entry> entries() {
        return used.stream()
                .mapToObj(cell -> cells[cell])
                .filter(sums -> sums[0] > 0)
                .map(sums -> new Entry(
                        (int) Math.round(sums[1] / sums[0]),
                        (int) Math.round(sums[2] / sums[0]),
                        (int) Math.round(sums[3] / sums[0]),
                        StrictMath.pow(sums[0], WEIGHT_EXPONENT)))
                .toList();
    }
}
