package org.quadkit.converters.demo;

import static org.quadkit.converters.demo.Grain.fractal;
import static org.quadkit.converters.demo.Grain.length;
import static org.quadkit.converters.demo.Grain.noise;
import static org.quadkit.converters.demo.Grain.ramp;
import static org.quadkit.converters.demo.builder.Vec.rgb;

import java.awt.image.BufferedImage;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.DoubleStream;
import org.quadkit.converters.demo.Canvas.Dab;
import org.quadkit.converters.demo.builder.Vec;

/** The sky boxes: evening sky, and hills with a lake. Colour depends on direction alone, so they have no seams. */
final class Landscape {
    private static final int SIZE = 512;
    private static final int SKY_SIZE = 256;
    private static final int COLOURS = 56;
    /** Under the holes, where filtering mixes it into the ridges. */
    private static final Vec SKYLINE = rgb(0xa898a8);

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

    /** The clear sky, by the ending of each picture's name. */
    Map<String, BufferedImage> farBox() {
        return box((ahead, right) ->
                Canvas.opaque(SKY_SIZE, SKY_SIZE, (u, v) -> new Dab(sky(direction(ahead, right, u, v)))));
    }

    /** The land, transparent above. */
    Map<String, BufferedImage> nearBox() {
        return box((ahead, right) -> Canvas.withAlpha(SIZE, SIZE, COLOURS, (u, v) -> {
            List<Vec> hits = DoubleStream.of(-0.33 / SIZE, 0, 0.33 / SIZE)
                    .mapToObj(shift -> land(direction(ahead, right, u, v + shift)))
                    .flatMap(Optional::stream)
                    .toList();
            Vec colour = hits.stream().reduce(Vec.ZERO, Vec::plus);
            return new Dab(hits.isEmpty() ? SKYLINE : colour.times(1.0 / hits.size()), 0, hits.size() / 3.0);
        }));
    }

    private static Map<String, BufferedImage> box(BiFunction<Vec, Vec, BufferedImage> side) {
        Map<String, BufferedImage> box = new LinkedHashMap<>();
        box.put("rt", side.apply(Vec.X, Vec.Y.times(-1)));
        box.put("lf", side.apply(Vec.X.times(-1), Vec.Y));
        box.put("bk", side.apply(Vec.Y, Vec.X));
        box.put("ft", side.apply(Vec.Y.times(-1), Vec.X.times(-1)));
        box.put("up", side.apply(Vec.Z, Vec.Y.times(-1)));
        box.put("dn", side.apply(Vec.Z.times(-1), Vec.Y.times(-1)));
        return box;
    }

    private static Vec direction(Vec ahead, Vec right, double u, double v) {
        return ahead.plus(right, 2 * u - 1).plus(right.cross(ahead), 1 - 2 * v).normalized();
    }

    private Optional<Vec> land(Vec direction) {
        double turns = StrictMath.atan2(direction.y(), direction.x()) / (2 * Math.PI);
        int bearing = Math.floorMod(Math.round(turns * BEARINGS), BEARINGS);
        int found = Arrays.binarySearch(slopes[bearing], direction.z() / length(direction.x(), direction.y()));
        int step = found < 0 ? -found - 1 : found;
        return step == STEPS ? Optional.empty() : Optional.of(rgb(colours[bearing][step]));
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
        Vec globalFog = rgb(0x6c78a8).mix(sky(heading), 0.3 + 0.4 * ramp(0, 1, heading.dot(toSun)));
        double steepest = -1e9;
        double km = 0.25;
        for (int step = 0; step < STEPS; step++) {
            Vec at = heading.times(km);
            double height = altitude(at);
            double slope = (Math.max(0, height) - EYE_KM) / km;
            if (slope > steepest) {
                steepest = slope;
                Vec colour = ground(at, height).mix(globalFog, 1 - StrictMath.exp(-(km + 0.5) / 14));
                // Mist in the valleys parts each ridge from the next.
                colour = colour.mix(sky(heading), 0.4 * ramp(3, 16, km) * ramp(0.085 * km, 0, height));
                // Straight down all bearings meet, and must agree.
                colours[bearing][step] = pack(rgb(0x4a5630).mix(colour, ramp(0.45, 1.1, km)));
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
                + 2.7 * Math.max(0, ridges) * ramp(4, 30, at.length());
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
}
