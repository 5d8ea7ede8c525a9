package org.quadkit.converters.demo;

/** Seeded noise and the small shaping functions that the pictures are painted with. */
final class Grain {
    private Grain() {}

    /** A number from 0 to 1 that depends on all three arguments. */
    static double random(int seed, int x, int y) {
        int hash = seed * 0x632be5ab + x * 0x1b873593 + y * 0x2c1b3c6d;
        hash = (hash ^ hash >>> 16) * 0x7feb352d;
        hash = (hash ^ hash >>> 15) * 0x846ca68b;
        return ((hash ^ hash >>> 16) >>> 8) / (double) (1 << 24);
    }

    /** Noise from about -1 to 1 that repeats when u or v grows by 1, with this many bumps each way. */
    static double noise(int seed, double u, double v, int across, int down) {
        int x = (int) Math.floor(u * across);
        int y = (int) Math.floor(v * down);
        double fx = u * across - x;
        double fy = v * down - y;
        double sum = 0;
        for (int corner = 0; corner < 4; corner++) {
            int cellX = Math.floorMod(x + corner % 2, across);
            int cellY = Math.floorMod(y + corner / 2, down);
            double dx = fx - corner % 2;
            double dy = fy - (corner >> 1);
            double slope = (random(seed, cellX, cellY) - 0.5) * dx + (random(~seed, cellX, cellY) - 0.5) * dy;
            sum += slope * ramp(1, 0, Math.abs(dx)) * ramp(1, 0, Math.abs(dy));
        }
        return 4.5 * sum;
    }

    /** Octaves of {@link #noise}, each twice as fine and a little over half as strong as the last. */
    static double fractal(int seed, double u, double v, int bumps, int octaves) {
        double sum = 0;
        double weight = 0.7;
        for (int octave = 0; octave < octaves; octave++) {
            sum += weight * noise(seed + 31 * octave, u, v, bumps << octave, bumps << octave);
            weight *= 0.55;
        }
        return sum;
    }

    /** Rises smoothly from 0 at {@code from} to 1 at {@code to}, which may be the smaller. */
    static double ramp(double from, double to, double value) {
        double t = clamp((value - from) / (to - from));
        return t * t * (3 - 2 * t);
    }

    static double clamp(double value) {
        return Math.max(0, Math.min(1, value));
    }

    static double fraction(double value) {
        return value - Math.floor(value);
    }

    /** The distance to the nearest whole number. */
    static double fold(double value) {
        return Math.abs(value - Math.rint(value));
    }

    static double length(double x, double y) {
        return Math.sqrt(x * x + y * y);
    }
}
