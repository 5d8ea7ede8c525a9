package org.quadkit.converters.demo;

import static org.quadkit.converters.demo.Grain.fold;
import static org.quadkit.converters.demo.Grain.fractal;
import static org.quadkit.converters.demo.Grain.length;
import static org.quadkit.converters.demo.Grain.noise;
import static org.quadkit.converters.demo.Grain.ramp;
import static org.quadkit.converters.demo.Grain.random;
import static org.quadkit.converters.demo.builder.Vec.rgb;

import java.util.function.DoubleBinaryOperator;
import org.quadkit.converters.demo.Canvas.Dab;
import org.quadkit.converters.demo.builder.Vec;

/** Pictures of plants, cloth, ironwork, water and fire. */
final class Ornaments {
    private static final Vec LEAF_SHADOW = rgb(0x2c4420);

    private Ornaments() {}

    /** Leaves scattered over a tiling grid, as many as {@code density} says at each place. */
    private static Dab foliage(double u, double v, int cells, double bloom, DoubleBinaryOperator density) {
        Dab top = new Dab(LEAF_SHADOW, 0, 0);
        for (int i = 0; i < 27; i++) {
            int layer = i / 9;
            int x = (int) (u * cells) + i % 3 - 1;
            int y = (int) (v * cells) + i / 3 % 3 - 1;
            int leaf = (Math.floorMod(y, cells) * cells + Math.floorMod(x, cells)) * 3 + layer;
            double centreX = x + random(30, leaf, 0);
            double centreY = y + random(30, leaf, 1);
            Vec tip = Vec.towards(0.3 + 2.5 * random(30, leaf, 2), 0);
            Vec offset = new Vec(u * cells - centreX, v * cells - centreY, 0);
            double along = offset.dot(tip) / 0.75;
            double across = offset.cross(tip).z();
            if (Math.abs(across) < 0.42 * (1 - along * along) * (1 - 0.35 * along)
                    && random(30, leaf, 3) < density.applyAsDouble(centreX / cells, centreY / cells)) {
                boolean flower = layer > 0 && noise(31, centreX / cells, centreY / cells, 6, 6) > 1 - bloom;
                Vec colour = flower
                        ? rgb(0x9c2860).mix(rgb(0xd05890), random(30, leaf, 4))
                        : rgb(0x3d6a2c).mix(rgb(0x86a040), random(30, leaf, 4));
                top = new Dab(colour.times((0.62 + 0.19 * layer) * (across > 0 ? 1 : 0.84)));
            }
        }
        return top;
    }

    /** A flowering creeper that hangs in strands from the top edge. */
    static Dab creeper(double u, double v) {
        return foliage(u, v, 36, 0.85, (x, y) -> {
            double reach = (0.62 + 0.42 * noise(32, x, 0.3, 9, 1)) * ramp(0.56, 0.2, Math.abs(x - 0.5));
            return ramp(reach, reach - 0.3, y) * ramp(0, 0.07, y) * ramp(0.48, 0.44, Math.abs(x - 0.5));
        });
    }

    static Dab hedge(double u, double v) {
        return new Dab(foliage(u, v, 16, -1, (x, y) -> 1).colour().times(0.72 + 0.25 * noise(33, u, v, 4, 3)));
    }

    /** Loose leaves, which give a clipped shape a ragged outline. */
    static Dab sprigs(double u, double v) {
        return foliage(u, v, 16, -1, (x, y) -> 0.36 + 0.5 * noise(34, x, y, 4, 3));
    }

    /** A swallow-tailed banner, twice as long as wide, with a sun on it. */
    static Dab banner(double u, double v) {
        double x = Math.abs(u - 0.5);
        double y = 2 * v - 0.75;
        double inside = Math.min(0.5 - x, 0.75 * (1.65 + 0.7 * x - 2 * v));
        double radius = length(x, y);
        double ray = 0.33 - 0.28 * fold(StrictMath.atan2(y, x) * 6 / Math.PI);
        double sun = Math.max(ramp(0.14, 0.13, radius), ramp(0.165, 0.175, radius) * ramp(ray, ray - 0.015, radius));
        double trim = Math.max(ramp(0.028, 0.018, Math.abs(inside - 0.07)), ramp(0.03, 0.02, Math.abs(y + 0.55)));
        Vec cloth = rgb(0x8a222c).mix(rgb(0xe0ac48), Math.max(sun, trim));
        return new Dab(cloth.times(1 + 0.06 * noise(35, u, v, 6, 2)), 0, inside > 0 ? 1 : 0);
    }

    /** Interlocking iron rings. */
    static Dab grille(double u, double v) {
        double corner = Math.abs(length(fold(u), fold(v)) - 0.5);
        double bar = Math.min(corner, Math.abs(length(u - 0.5, v - 0.5) - 0.5));
        return new Dab(rgb(0x40362e), 2 * ramp(0.045, 0, bar), bar < 0.04 ? 1 : 0);
    }

    static Dab water(double u, double v) {
        double swell = noise(36, u, v, 5, 5) + 0.5 * noise(37, u, v, 11, 11);
        return new Dab(rgb(0x1f7088).mix(rgb(0x78b4cc), ramp(-0.7, 1.1, swell)));
    }

    /** The net of light that ripples throw. */
    static Dab caustics(double u, double v) {
        double ridge = Math.abs(noise(38, u + 0.04 * noise(39, u, v, 6, 6), v + 0.04 * noise(40, u, v, 6, 6), 5, 5));
        return new Dab(rgb(0x8c8a70).times(ramp(0.2, -0.05, ridge) * (0.7 + 0.4 * noise(41, u, v, 3, 3))));
    }

    /** Threads of falling water. */
    static Dab streams(double u, double v) {
        double threads = noise(42, u, v, 24, 1) + 0.5 * noise(43, u, v, 32, 6);
        return new Dab(rgb(0x8fa4ac).times(ramp(-0.1, 1, threads)));
    }

    /** @param phase from 0 to 1, over which the flame loops */
    static Dab flame(double u, double v, double phase) {
        double rise = 1 - v;
        double x = u - 0.5 + 0.2 * rise * noise(44, u * 0.5, v * 0.7 + phase, 4, 3);
        double girth = 0.42 * Math.sqrt(ramp(0, 0.3, rise)) * (1.02 - rise) + 0.01;
        double heat =
                (1 - Math.abs(x) / girth) * (1.15 - 0.6 * rise) + 0.85 * rise * noise(45, u, v * 0.6 + phase, 6, 4);
        Vec colour = new Vec(ramp(-0.1, 0.4, heat), 0.7 * ramp(-0.1, 1.1, heat), 0.42 * ramp(0.5, 1.15, heat));
        double halo = ramp(0.5, 0, length(u - 0.5, (rise - 0.36) * 1.35));
        return new Dab(colour.times(ramp(1, 0.8, rise) * ramp(0, 0.08, rise)).plus(rgb(0x40200a), halo));
    }

    /** A lattice of stars, which has another size and hue at each {@code step} from 0 to 3. */
    static Dab veil(double u, double v, int step) {
        double x = fold(u + 0.5 * (step % 2));
        double y = fold(v + 0.5 * (step % 2));
        double star = Math.min(Math.max(x, y), (x + y) * Math.sqrt(0.5));
        double line = ramp(0.07, 0.01, Math.abs(star - (step < 2 ? 0.3 : 0.2)));
        Vec hue = rgb(new int[] {0x38c8f0, 0xb060f8, 0x48f0b8, 0xf868c0}[step]);
        return new Dab(rgb(0x141450).mix(hue, 0.15 + 0.45 * ramp(0.36, 0, star)).mix(hue.mix(Vec.ONE, 0.45), line));
    }

    static Dab crystal(double u, double v) {
        double veins = ramp(0.35, 0, Math.abs(fractal(46, u, v, 3, 3)));
        return new Dab(rgb(0x1c62e0).mix(rgb(0xa8f0ff), 0.15 + 0.7 * veins));
    }
}
