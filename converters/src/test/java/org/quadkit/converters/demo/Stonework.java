package org.quadkit.converters.demo;

import static org.quadkit.converters.demo.Grain.fold;
import static org.quadkit.converters.demo.Grain.fractal;
import static org.quadkit.converters.demo.Grain.fraction;
import static org.quadkit.converters.demo.Grain.length;
import static org.quadkit.converters.demo.Grain.noise;
import static org.quadkit.converters.demo.Grain.ramp;
import static org.quadkit.converters.demo.Grain.random;
import static org.quadkit.converters.demo.builder.Vec.rgb;

import org.quadkit.converters.demo.Canvas.Dab;
import org.quadkit.converters.demo.builder.Vec;

/** Tiling pictures of what the buildings are made of. */
final class Stonework {
    private Stonework() {}

    /** @param edge the distance to the nearest joint, as a share of the picture */
    private record Block(int id, double edge) {
        /** Courses of blocks of uneven length, with rounded corners. */
        static Block at(int seed, double u, double v, int courses, int perCourse) {
            int course = (int) (v * courses);
            double along = (u + course * 0.5 / perCourse + 0.3 * random(seed, course, -1) / perCourse) * perCourse;
            int index = (int) Math.floor(along) + 1;
            while (joint(seed, course, index, perCourse) > along) {
                index--;
            }
            double before = along - joint(seed, course, index, perCourse);
            double dx = Math.min(before, joint(seed, course, index + 1, perCourse) - along) / perCourse;
            double dy = fold(v * courses) / courses;
            double round = 0.012;
            double edge = dx < round && dy < round ? round - length(round - dx, round - dy) : Math.min(dx, dy);
            return new Block(seed * 1000 + course * 16 + Math.floorMod(index, perCourse), edge);
        }

        private static double joint(int seed, int course, int index, int perCourse) {
            return index + 0.45 * (random(seed, course, Math.floorMod(index, perCourse)) - 0.5);
        }

        double trait(int which) {
            return random(id, which, 0);
        }
    }

    private static Dab stone(Block block, double u, double v, Vec colour, Vec mortar) {
        double chips = ramp(0.15, 0.9, fractal(3, u, v, 14, 3));
        double edge = block.edge - 0.006 * chips + 0.0008 * noise(4, u, v, 64, 64);
        double face = ramp(0.0002, 0.0038, edge);
        double pits = ramp(0.55, 0.95, noise(5, u, v, 80, 120)) * ramp(-0.1, 0.5, fractal(block.id, u, v, 6, 2));
        double mottle = fractal(block.id + 1, u, v, 8, 6);
        double tone = 0.86 + 0.22 * block.trait(1) + 0.12 * mottle + 0.025 * noise(block.id, u, v, 6, 70);
        Vec worn = colour.times(tone * (1 - 0.2 * pits) * (0.9 + 0.1 * ramp(0, 0.025, edge)));
        double height = 1.8 * ramp(0, 0.011, edge) + 0.9 * mottle - 0.5 * pits + 0.09 * noise(6, u, v, 170, 170);
        return new Dab(mortar.mix(worn, face), height);
    }

    static Dab ashlar(double u, double v) {
        Block block = Block.at(1, u, v, 8, 4);
        return stone(block, u, v, rgb(0xbca888).mix(rgb(0xb9ad9a), block.trait(2)), rgb(0x857660));
    }

    static Dab paving(double u, double v) {
        Block block = Block.at(2, u, v, 5, 4);
        Vec colour =
                rgb(0xb8a890).mix(rgb(0xa6a19a), block.trait(2)).mix(rgb(0xb99478), ramp(0.7, 1.2, block.trait(3)));
        Vec mossy = rgb(0x635848).mix(rgb(0x4d5c2c), ramp(-0.1, 0.4, fractal(7, u, v, 4, 3)));
        return stone(block, u, v, colour, mossy);
    }

    /** Pale dressed stone, for steps and mouldings. */
    static Dab limestone(double u, double v) {
        double joint = ramp(0.002, 0.01, fold(u + 0.23));
        double mottle = fractal(8, u, v, 4, 6);
        double pits = ramp(0.6, 1, noise(9, u, v, 48, 64));
        return new Dab(
                rgb(0xcbbfa8).times((0.76 + 0.24 * joint) * (1 + 0.08 * mottle - 0.1 * pits)), joint + 0.7 * mottle);
    }

    /** Two wedges of an arch, one pale and one red. */
    static Dab voussoirs(double u, double v) {
        double wedge = 2 * u;
        double face = ramp(0.005, 0.05, fold(wedge));
        double mottle = fractal(10, u, v, 4, 5);
        Vec colour = rgb(wedge < 1 ? 0xa2664c : 0xd0c2a6).times(1 + 0.1 * mottle);
        return new Dab(rgb(0x75644f).mix(colour, face), face + 0.5 * mottle);
    }

    static Dab marble(double u, double v) {
        double vein = ramp(0.1, 0, fold(u + 2 * v + 0.55 * fractal(11, u, v, 3, 5)));
        Vec ground = rgb(0xd2c8b8).mix(rgb(0xc9ad98), 0.4 + 0.6 * fractal(12, u, v, 2, 5));
        return new Dab(ground.mix(rgb(0x94857c), 0.35 * vein));
    }

    static Dab plaster(double u, double v) {
        double stain = fractal(13, u, v, 3, 6) + 0.2 * noise(14, u, v, 24, 2);
        double flaked = ramp(0.52, 0.58, fractal(15, u, v, 4, 6));
        Vec colour = rgb(0xc79c6e).mix(rgb(0xd2b48c), 0.5 + 0.7 * stain).mix(rgb(0xc4b295), 0.6 * flaked);
        return new Dab(colour, 0.3 * fractal(16, u, v, 24, 3) - 0.35 * flaked);
    }

    static Dab whitewash(double u, double v) {
        Dab plaster = plaster(u, v);
        return new Dab(plaster.colour().times(new Vec(0.94, 1.06, 1.3)), 1.6 * plaster.height());
    }

    /** Glazed tiles that overlap like a fish's scales. */
    static Dab scales(double u, double v) {
        int row = (int) (v * 12);
        if (length(fold(u * 6 + row * 0.5), fraction(v * 12) / 2) > 0.5) {
            row++;
        }
        double along = u * 6 + row * 0.5;
        double rim = ramp(0.5, 0.36, length(fold(along), (v * 12 - row) / 2));
        Vec glaze = rgb(0x2c7c88).mix(rgb(0x55a89c), random(29, (int) Math.round(along) % 6, row % 12));
        return new Dab(glaze.times(0.7 + 0.3 * rim), rim);
    }

    static Dab roofTiles(double u, double v) {
        int column = (int) (u * 8);
        double down = v * 5 + 0.12 * random(17, column, 0);
        double barrel = StrictMath.sin(Math.PI * fraction(u * 8));
        Vec clay = rgb(0x96503a).mix(rgb(0xb8805a), random(18, column, (int) down % 5));
        double shade = (0.42 + 0.62 * Math.sqrt(barrel)) * (0.55 + 0.45 * ramp(0, 0.22, fraction(down)));
        Vec weathered = clay.mix(rgb(0x77704e), 0.5 * ramp(0.1, 0.8, fractal(19, u, v, 6, 4)));
        return new Dab(weathered.times(shade), 3 * barrel + 2 * fraction(down));
    }

    static Dab planks(double u, double v) {
        int plank = (int) (u * 6);
        double rings = fold(u * 30 + 1.2 * noise(20 + plank, u, v, 8, 2)) + 0.25 * noise(21, u, v, 64, 4);
        double face = ramp(0.01, 0.07, fold(u * 6));
        Vec wood = rgb(0x684326).mix(rgb(0x94673c), 0.9 * rings + 0.45 * random(22, plank, 0));
        return new Dab(wood.times(0.45 + 0.55 * face), face);
    }

    /** Glazed eight-pointed stars between crosses. */
    static Dab stars(double u, double v) {
        double x = fold(u + 0.5);
        double y = fold(v + 0.5);
        double star = Math.min(Math.max(x, y), (x + y) / Math.sqrt(2));
        Vec glaze = rgb(0xd9a441)
                .mix(rgb(0xd8d2bd), ramp(0.09, 0.11, star))
                .mix(rgb(0x22468c), ramp(0.15, 0.17, star))
                .mix(rgb(0xd8d2bd), ramp(0.31, 0.33, star))
                .mix(rgb(0x3a8490), ramp(0.37, 0.39, star));
        return new Dab(glaze.times(1 + 0.1 * fractal(23, u, v, 4, 3)), ramp(0, 0.03, Math.abs(star - 0.35)));
    }

    static Dab mosaic(double u, double v) {
        double tile = ramp(0.02, 0.12, Math.min(fold(u * 16), fold(v * 16)));
        Vec glaze = rgb(0x2d86a0).mix(rgb(0x66bfb8), random(24, (int) (u * 16), (int) (v * 16)));
        return new Dab(rgb(0x86aaa8).mix(glaze, tile), 0.6 * tile);
    }

    /** Terracotta octagons with small pale squares between them. */
    static Dab floorTiles(double u, double v) {
        double x = fold(u * 4);
        double y = fold(v * 4);
        double diamond = (x + y - 0.23) / Math.sqrt(2);
        double face = ramp(0.004, 0.03, diamond < 0 ? -diamond : Math.min(diamond, Math.min(x, y)));
        Vec clay = rgb(0x9c6c58).mix(rgb(0xb89070), random(25, (int) (u * 4), (int) (v * 4)));
        Vec colour = (diamond < 0 ? rgb(0xcfc6b0) : clay).times(1 + 0.12 * fractal(26, u, v, 8, 5));
        return new Dab(rgb(0x6b5c4b).mix(colour, face), face);
    }

    static Dab iron(double u, double v) {
        return new Dab(rgb(0x37322f).mix(rgb(0x5e4230), ramp(-0.2, 0.7, fractal(27, u, v, 4, 3))));
    }

    static Dab terracotta(double u, double v) {
        return new Dab(rgb(0xb0684a).mix(rgb(0xc49878), ramp(-0.4, 0.9, fractal(28, u, v, 3, 4))));
    }
}
