package org.quadkit.converters.demo;

import static org.quadkit.converters.demo.Grain.fractal;
import static org.quadkit.converters.demo.Grain.noise;
import static org.quadkit.converters.demo.Grain.ramp;
import static org.quadkit.converters.demo.builder.Vec.rgb;

import org.quadkit.converters.demo.Canvas.Dab;
import org.quadkit.converters.demo.builder.Vec;

/** Tiling pictures of ground, rock and cloud. */
final class Nature {
    private Nature() {}

    static Dab sand(double u, double v) {
        double ripples = noise(62, u + 0.05 * noise(63, u, v, 3, 3), v, 9, 3);
        return new Dab(rgb(0xd2b884).times(1 + 0.05 * fractal(64, u, v, 16, 3)), 0.8 * ripples);
    }

    static Dab moss(double u, double v) {
        double tufts = fractal(65, u, v, 12, 3);
        return new Dab(rgb(0x3c6424).mix(rgb(0x7c9a38), 0.5 + 0.5 * fractal(66, u, v, 4, 4)), 1.2 * tufts);
    }

    static Dab rock(double u, double v) {
        double crack = ramp(0.09, 0, Math.abs(fractal(67, u, v, 3, 4)));
        double mottle = fractal(68, u, v, 6, 5);
        Vec colour = rgb(0x6c6868).mix(rgb(0x948c80), 0.5 + mottle).times(1 - 0.35 * crack);
        return new Dab(colour.mix(rgb(0xb0a458), 0.6 * ramp(0.35, 0.6, fractal(69, u, v, 7, 3))), 2 * mottle - crack);
    }

    /** Dark crust, and bright cracks between. */
    static Dab lava(double u, double v) {
        double heat = ramp(0.6, -0.05, Math.abs(fractal(70, u, v, 4, 3))) + 0.15 * fractal(71, u, v, 10, 3);
        return new Dab(
                rgb(0x581408).mix(rgb(0xe84c0c), ramp(0.1, 0.7, heat)).mix(rgb(0xffe070), ramp(0.7, 1.15, heat)));
    }

    /** Thin, high streaks. */
    static Dab cirrus(double u, double v) {
        double bent = v + 0.05 * fractal(57, u, v, 3, 2);
        double streaks = 0.5 * noise(58, u, bent, 3, 14) + 0.25 * noise(59, u, bent, 7, 30) + fractal(50, u, v, 2, 3);
        return new Dab(rgb(0xfce4d4), 0, 0.45 * ramp(0, 1.1, streaks));
    }

    /** Low heaps, bright on the side of the sun. */
    static Dab cumulus(double u, double v) {
        double cover = cover(u, v);
        double lit = ramp(-0.14, 0.14, cover - cover(u + 0.012, v + 0.018));
        Vec colour = rgb(0xffe0b8).mix(rgb(0xc4a4ac), ramp(0.15, 0.8, cover) * (1 - 0.7 * lit));
        return new Dab(colour, 0, 0.92 * ramp(0, 0.55, cover));
    }

    private static double cover(double u, double v) {
        return fractal(54, u + 0.03 * fractal(55, u, v, 6, 2), v, 4, 6) - 0.08;
    }
}
