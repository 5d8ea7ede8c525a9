package org.quadkit.converters.demo;

import static org.quadkit.converters.demo.Grain.fractal;
import static org.quadkit.converters.demo.Grain.length;
import static org.quadkit.converters.demo.Grain.noise;
import static org.quadkit.converters.demo.Grain.ramp;
import static org.quadkit.converters.demo.builder.Vec.rgb;

import java.awt.image.BufferedImage;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import org.quadkit.converters.demo.Canvas.Dab;
import org.quadkit.converters.demo.builder.Vec;

/** The sky box: evening sky over hills and a lake. Its colour depends on direction alone, so it has no seams. */
final class Landscape {
    private static final int SIZE = 512;
    private static final int BEARINGS = 3072;
    private static final int STEPS = 640;
    private static final double EYE_KM = 0.55;

    private final Vec toSun;
    /** For each bearing, at growing distances: the steepest line of sight so far, and the colour of the ground. */
    private final double[][] slopes = new double[BEARINGS][STEPS];

    private final int[][] colours = new int[BEARINGS][STEPS];

    Landscape(Vec toSun) {
        this.toSun = toSun;
        for (int bearing = 0; bearing < BEARINGS; bearing++) {
            survey(bearing);
        }
    }

    /** The six pictures, by the ending of their names. */
    Map<String, BufferedImage> box() {
        Map<String, BufferedImage> box = new LinkedHashMap<>();
        box.put("rt", side(Vec.X, Vec.Y.times(-1)));
        box.put("lf", side(Vec.X.times(-1), Vec.Y));
        box.put("bk", side(Vec.Y, Vec.X));
        box.put("ft", side(Vec.Y.times(-1), Vec.X.times(-1)));
        box.put("up", side(Vec.Z, Vec.Y.times(-1)));
        box.put("dn", side(Vec.Z.times(-1), Vec.Y.times(-1)));
        return box;
    }

    private BufferedImage side(Vec ahead, Vec right) {
        Vec up = right.cross(ahead);
        return Canvas.opaque(SIZE, SIZE, (u, v) -> {
            Vec sum = Vec.ZERO;
            for (double shift : new double[] {-0.67 / SIZE, 0, 0.67 / SIZE}) {
                sum = sum.plus(seen(
                        ahead.plus(right, 2 * u - 1).plus(up, 1 - 2 * v + shift).normalized()));
            }
            return new Dab(sum.times(1 / 3.0));
        });
    }

    private Vec seen(Vec direction) {
        double turns = StrictMath.atan2(direction.y(), direction.x()) / (2 * Math.PI);
        int bearing = Math.floorMod(Math.round(turns * BEARINGS), BEARINGS);
        int found = Arrays.binarySearch(slopes[bearing], direction.z() / length(direction.x(), direction.y()));
        int step = found < 0 ? -found - 1 : found;
        return step == STEPS ? sky(direction) : rgb(colours[bearing][step]);
    }

    private Vec sky(Vec direction) {
        double sunward = direction.dot(toSun);
        double height = direction.z();
        Vec low = rgb(0xf6cda4).mix(rgb(0xffd488), ramp(-0.5, 1, sunward));
        Vec colour = low.mix(rgb(0xb4bccc), ramp(0.02, 0.26, height))
                .mix(rgb(0x6c98cc), ramp(0.1, 0.5, height))
                .mix(rgb(0x3c68ac), ramp(0.3, 1, height));
        double away = direction.minus(toSun).length();
        return colour.mix(rgb(0xffdc9c), StrictMath.exp(-away * 3.6))
                .mix(rgb(0xfffcec), Math.max(StrictMath.exp(-away * 14), ramp(0.036, 0.028, away)));
    }

    private void survey(int bearing) {
        Vec heading = Vec.towards(2 * Math.PI * bearing / BEARINGS, 0);
        Vec haze = rgb(0x6c78a8).mix(sky(heading), 0.3 + 0.4 * ramp(0, 1, heading.dot(toSun)));
        double steepest = -1e9;
        double km = 0.25;
        for (int step = 0; step < STEPS; step++) {
            Vec at = heading.times(km);
            double height = altitude(at);
            double slope = (Math.max(0, height) - EYE_KM) / km;
            if (slope > steepest) {
                steepest = slope;
                Vec colour = ground(at, height).mix(haze, 1 - StrictMath.exp(-(km + 0.5) / 14));
                // Mist in the valleys parts each ridge from the next.
                colour = colour.mix(sky(heading), 0.4 * ramp(3, 16, km) * ramp(0.085 * km, 0, height));
                // Straight down all bearings meet, and must agree.
                colours[bearing][step] = pack(rgb(0x4a5630).mix(colour, ramp(0.25, 0.6, km)));
            }
            slopes[bearing][step] = steepest;
            km *= km < 2 ? 1.013 : 1.0057;
        }
    }

    private static int pack(Vec colour) {
        return Canvas.level(colour.x()) << 16 | Canvas.level(colour.y()) << 8 | Canvas.level(colour.z());
    }

    /** In kilometres: rolling hills nearby, ridges far away. */
    private static double altitude(Vec at) {
        double u = at.x() / 80;
        double v = at.y() / 80;
        double ridges = 0.9 - 1.3 * Math.abs(noise(52, u, v, 8, 8)) + 0.16 * fractal(56, u, v, 20, 4);
        return 0.07
                + 0.3 * fractal(51, u, v, 22, 5) * ramp(0, 3, at.length())
                + 3.3 * Math.max(0, ridges) * ramp(4, 30, at.length());
    }

    private Vec ground(Vec at, double height) {
        if (height < 0) {
            return rgb(0x8cacc4).mix(rgb(0xe8cfac), ramp(1, 8, at.length()));
        }
        double sunSide = (height - altitude(at.plus(toSun, 0.04))) / 0.04;
        double woods = ramp(-0.1, 0.15, fractal(53, at.x() / 80, at.y() / 80, 160, 7) + height);
        Vec cover = rgb(0x968c52).mix(rgb(0x4c6038), woods).mix(rgb(0x8c7870), ramp(1, 2.2, height));
        return cover.times(new Vec(0.42, 0.52, 0.72).mix(new Vec(1.45, 1.2, 0.85), ramp(-0.25, 0.35, sunSide)));
    }

    /**
     * A disc of cloud that thins out towards its rim. The game draws clouds down past the horizon, so a scrolling
     * layer would cover the hills; this one wheels slowly about the zenith instead.
     */
    static Dab clouds(double u, double v) {
        double cover = cloudCover(u, v);
        double alpha = 0.9 * ramp(-0.05, 0.6, cover) * ramp(0.495, 0.42, length(u - 0.5, v - 0.5));
        double lit = ramp(-0.14, 0.14, cloudCover(0.5 + (u - 0.5) * 0.975, 0.5 + (v - 0.5) * 0.975) - cover);
        Vec colour = rgb(0xffe0b8).mix(rgb(0xd0b0b0), ramp(0.1, 0.7, alpha) * ramp(0.05, 0.9, cover) * (1 - 0.7 * lit));
        return new Dab(colour, 0, alpha);
    }

    private static double cloudCover(double u, double v) {
        return fractal(54, u + 0.015 * fractal(55, u, v, 12, 2), v, 9, 6) - 0.08;
    }
}
