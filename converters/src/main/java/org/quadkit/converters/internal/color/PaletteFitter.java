package org.quadkit.converters.internal.color;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * Colour quantization: splits the colours into clusters in CIELAB by greatest variance (a variant of median cut),
 * refines those with k-means, then pushes the outermost entries outward, since a dither can only mix colours inside the
 * palette's convex hull.
 */
public final class PaletteFitter {
    private static final int K_MEANS_ROUNDS = 6;
    private static final int WIDENING_ROUNDS = 6;

    private final List<ColorHistogram.Entry> entries;
    private final float[] lab;

    private PaletteFitter(List<ColorHistogram.Entry> entries) {
        this.entries = entries;
        lab = new float[3 * entries.size()];
        for (int i = 0; i < entries.size(); i++) {
            ColorHistogram.Entry entry = entries.get(i);
            Srgb.toLab(entry.red(), entry.green(), entry.blue(), lab, 3 * i);
        }
    }

    /**
     * Fits the indices of {@code range}.
     *
     * @param unlitColors colours to keep exactly, at the top of the range, as the palette's unlit indices; if they
     *     would take more than a quarter of it, the palette gets none
     */
    public static QuadPalette fit(ColorHistogram colors, IndexRange range, int[] unlitColors, boolean needsHoles) {
        int transparent = needsHoles ? range.spareIndex() : QuadPalette.NO_INDEX;
        int[] usable = range.without(transparent);
        int litCount = usable.length - (4 * unlitColors.length <= usable.length ? unlitColors.length : 0);
        int[] fitted = new PaletteFitter(colors.entries()).colors(litCount);
        int[] rgb = new int[QuadPalette.SIZE];
        for (int i = 0; i < usable.length; i++) {
            rgb[usable[i]] = i < litCount ? fitted[i] : unlitColors[i - litCount];
        }
        return new QuadPalette(
                rgb, Arrays.copyOf(usable, litCount), Arrays.copyOfRange(usable, litCount, usable.length), transparent);
    }

    /** {@code count} colours from dark to bright; black where there are more entries than colours to fit. */
    private int[] colors(int count) {
        int[] rgb = new int[0];
        if (!entries.isEmpty()) {
            rgb = split(count);
            for (int round = 0; round < K_MEANS_ROUNDS; round++) {
                rgb = kMeansStep(rgb);
            }
            for (int round = 0; round < WIDENING_ROUNDS; round++) {
                rgb = widenGamut(rgb);
            }
        }
        return Arrays.stream(Arrays.copyOf(rgb, count))
                .boxed()
                .sorted(Comparator.comparingInt(Srgb::luminance))
                .mapToInt(Integer::intValue)
                .toArray();
    }

    /** Entries that will share a colour; {@code spread} is their weighted squared error along {@code axis}. */
    private record Cluster(int[] members, int axis, double middle, double spread) {}

    private int[] split(int count) {
        var clusters = new PriorityQueue<>(Comparator.comparingDouble((Cluster cluster) -> -cluster.spread()));
        clusters.add(cluster(IntStream.range(0, entries.size()).toArray()));
        while (clusters.size() < count && clusters.element().spread() > 0) {
            Cluster widest = clusters.remove();
            IntPredicate below = member -> lab[3 * member + widest.axis()] < widest.middle();
            clusters.add(cluster(Arrays.stream(widest.members()).filter(below).toArray()));
            clusters.add(cluster(
                    Arrays.stream(widest.members()).filter(below.negate()).toArray()));
        }
        int[] assignments = new int[entries.size()];
        int number = 0;
        for (Cluster cluster : clusters) {
            for (int member : cluster.members()) {
                assignments[member] = number;
            }
            number++;
        }
        return means(assignments, new int[number]);
    }

    private Cluster cluster(int[] members) {
        Cluster widest = new Cluster(members, 0, 0, 0);
        for (int axis = 0; axis < 3 && members.length > 1; axis++) {
            double weight = 0;
            double sum = 0;
            double squares = 0;
            for (int member : members) {
                double entryWeight = entries.get(member).weight();
                double value = lab[3 * member + axis];
                weight += entryWeight;
                sum += entryWeight * value;
                squares += entryWeight * value * value;
            }
            double spread = squares - sum * sum / weight;
            if (spread > widest.spread() && spread > 1e-6 * weight) {
                widest = new Cluster(members, axis, sum / weight, spread);
            }
        }
        return widest;
    }

    private int[] kMeansStep(int[] rgb) {
        float[] points = new float[3 * rgb.length];
        for (int i = 0; i < rgb.length; i++) {
            Srgb.toLab(linear(rgb[i], 0), linear(rgb[i], 1), linear(rgb[i], 2), points, 3 * i);
        }
        LabSearch search = new LabSearch(points);
        int[] assignments = IntStream.range(0, entries.size())
                .parallel()
                .map(entry -> search.nearest(lab, 3 * entry))
                .toArray();
        return means(assignments, rgb);
    }

    /** The centroid of each cluster; an empty one keeps its {@code previous} colour. */
    private int[] means(int[] assignments, int[] previous) {
        Displacements displacements = new Displacements(previous);
        for (int i = 0; i < assignments.length; i++) {
            ColorHistogram.Entry entry = entries.get(i);
            int from = previous[assignments[i]];
            displacements.add(
                    assignments[i],
                    entry.weight(),
                    entry.red() - linear(from, 0),
                    entry.green() - linear(from, 1),
                    entry.blue() - linear(from, 2));
        }
        return displacements.applied();
    }

    /**
     * Moves each colour by the mean residual error of the Quadricolors that use it. Inside the gamut that averages to
     * zero, so only colours on the hull move.
     */
    private int[] widenGamut(int[] rgb) {
        var matcher = new ColorMatcher(
                Arrays.copyOf(rgb, QuadPalette.SIZE),
                IntStream.range(0, rgb.length).toArray());
        int[] mixes = entries.parallelStream()
                .mapToInt(entry -> matcher.quadricolor(entry.red(), entry.green(), entry.blue()))
                .toArray();
        Displacements displacements = new Displacements(rgb);
        for (int i = 0; i < mixes.length; i++) {
            ColorHistogram.Entry entry = entries.get(i);
            double red = entry.red();
            double green = entry.green();
            double blue = entry.blue();
            for (int phase = 0; phase < Quadricolor.PHASES; phase++) {
                int index = Quadricolor.subcolor(mixes[i], phase);
                red -= matcher.red(index) / 4.0;
                green -= matcher.green(index) / 4.0;
                blue -= matcher.blue(index) / 4.0;
            }
            for (int phase = 0; phase < Quadricolor.PHASES; phase++) {
                displacements.add(Quadricolor.subcolor(mixes[i], phase), entry.weight(), red, green, blue);
            }
        }
        return displacements.applied();
    }

    private static int linear(int rgb, int channel) {
        return Srgb.toLinear(Srgb.channel(rgb, channel));
    }

    /** Accumulates a weighted mean displacement for each colour, in linear light. */
    private static final class Displacements {
        private final int[] rgb;
        private final double[] sums;

        Displacements(int[] rgb) {
            this.rgb = rgb;
            sums = new double[4 * rgb.length];
        }

        void add(int color, double weight, double red, double green, double blue) {
            sums[4 * color] += weight * red;
            sums[4 * color + 1] += weight * green;
            sums[4 * color + 2] += weight * blue;
            sums[4 * color + 3] += weight;
        }

        int[] applied() {
            return IntStream.range(0, rgb.length)
                    .map(i -> sums[4 * i + 3] > 0 ? Srgb.pack(moved(i, 0), moved(i, 1), moved(i, 2)) : rgb[i])
                    .toArray();
        }

        private int moved(int color, int channel) {
            double displacement = sums[4 * color + channel] / sums[4 * color + 3];
            return Srgb.fromLinear((int) Math.round(linear(rgb[color], channel) + displacement));
        }
    }
}
