package org.quadkit.converters.internal.color;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Encodes a light's colour in a byte: 4 bits of HSV hue above 4 bits of saturation. The sixteen steps of each are
 * non-uniform: closer together where a map has more light.
 */
public final class Tints {
    /** The largest channel value that {@link #code} takes. */
    public static final int CHANNEL_MAX = 1023;

    private static final int STEPS = 16;
    private static final int SEXTANT = 64;
    private static final int HUES = 6 * SEXTANT;
    private static final int FULL_SATURATION = 256;
    private static final int[] RECIPROCALS = IntStream.rangeClosed(0, CHANNEL_MAX)
            .map(value -> value == 0 ? 0 : (1 << 16) / value)
            .toArray();

    private final float[] hues;
    private final float[] saturations;
    /** For each fine hue and saturation, its position among the steps, in sixteenths. */
    private final int[] huePositions;

    private final int[] saturationPositions;

    /** From 17 steps of hue, 0 to 384, and 16 of saturation, 0 to 256. */
    public Tints(float[] hues, float[] saturations) {
        this.hues = hues;
        this.saturations = saturations;
        huePositions = positions(hues, HUES);
        saturationPositions = positions(saturations, FULL_SATURATION);
    }

    public float[] hues() {
        return hues.clone();
    }

    public float[] saturations() {
        return saturations.clone();
    }

    /** The tint nearest to a light's colour, dithered by two thresholds from 0 to 15. */
    public int code(int red, int green, int blue, int hueThreshold, int saturationThreshold) {
        int hueStep = ((huePositions[hue(red, green, blue)] + hueThreshold) >> 4) & (STEPS - 1);
        return (hueStep << 4) | ((saturationPositions[saturation(red, green, blue)] + saturationThreshold) >> 4);
    }

    /** What a tint multiplies a channel by; the largest of the three is 1. */
    float factor(int code, int channel) {
        float sextants = (5 - 2 * channel + hues[code >> 4] / SEXTANT) % 6;
        float dip = Math.max(0, Math.min(1, Math.min(sextants, 4 - sextants)));
        return 1 - dip * saturations[code & (STEPS - 1)] / FULL_SATURATION;
    }

    private static int hue(int red, int green, int blue) {
        int max = Math.max(red, Math.max(green, blue));
        int scale = RECIPROCALS[max - Math.min(red, Math.min(green, blue))] * SEXTANT;
        if (max == red) {
            int hue = ((green - blue) * scale + 0x8000) >> 16;
            return hue < 0 ? hue + HUES : hue;
        }
        return max == green
                ? 2 * SEXTANT + (((blue - red) * scale + 0x8000) >> 16)
                : 4 * SEXTANT + (((red - green) * scale + 0x8000) >> 16);
    }

    private static int saturation(int red, int green, int blue) {
        int max = Math.max(red, Math.max(green, blue));
        return ((max - Math.min(red, Math.min(green, blue))) * RECIPROCALS[max] + 0x80) >> 8;
    }

    private static int[] positions(float[] steps, int last) {
        int[] positions = new int[last + 1];
        int step = 0;
        for (int value = 0; value <= last; value++) {
            while (step < steps.length - 2 && steps[step + 1] <= value) {
                step++;
            }
            float between = (value - steps[step]) / (steps[step + 1] - steps[step]);
            positions[value] = Math.round(16 * (step + Math.min(1, between)));
        }
        return positions;
    }

    /** A weighted histogram of the hues and saturations of a map's light. */
    static final class Histogram {
        private final double[] hueWeights = new double[HUES];
        private final double[] saturationWeights = new double[FULL_SATURATION];

        /** Adds light whose channels run from 0 to 255. */
        void add(int red, int green, int blue, double weight) {
            // What counts is the squared error that a wrong step would put on the screen.
            double level = Math.max(red, Math.max(green, blue));
            int saturation = saturation(red, green, blue);
            saturationWeights[Math.min(saturation, FULL_SATURATION - 1)] += weight * level;
            hueWeights[hue(red, green, blue)] += weight * level * saturation * saturation;
        }

        Tints fit() {
            return new Tints(steps(hueWeights, STEPS), steps(saturationWeights, STEPS - 1));
        }

        /**
         * Divides the axis into {@code intervals}, with step density proportional to the cube root of the histogram,
         * which minimizes squared error (Panter-Dite).
         */
        private static float[] steps(double[] weights, int intervals) {
            double floor = (Arrays.stream(weights).sum() / weights.length + 1e-9) * 0.02;
            double[] total = new double[weights.length + 1];
            for (int i = 0; i < weights.length; i++) {
                total[i + 1] = total[i] + StrictMath.cbrt(boxFiltered(weights, i) + floor);
            }
            float[] steps = new float[intervals + 1];
            int at = 0;
            for (int step = 1; step <= intervals; step++) {
                double wanted = total[weights.length] * step / intervals;
                while (at < weights.length - 1 && total[at + 1] < wanted) {
                    at++;
                }
                steps[step] = (float) (at + (wanted - total[at]) / (total[at + 1] - total[at]));
            }
            return steps;
        }

        private static double boxFiltered(double[] weights, int middle) {
            int radius = 4;
            double sum = 0;
            for (int i = Math.max(0, middle - radius); i <= Math.min(weights.length - 1, middle + radius); i++) {
                sum += weights[i];
            }
            return sum / (2 * radius + 1);
        }
    }
}
