package org.quadkit.converters.demo;

import static org.quadkit.converters.demo.Grain.noise;
import static org.quadkit.converters.demo.Grain.ramp;
import static org.quadkit.converters.demo.Materials.BANK;
import static org.quadkit.converters.demo.Materials.ROCK;

import java.util.ArrayList;
import java.util.List;
import org.quadkit.converters.demo.builder.Box;
import org.quadkit.converters.demo.builder.Corner;
import org.quadkit.converters.demo.builder.MapBuilder;
import org.quadkit.converters.demo.builder.Patch;
import org.quadkit.converters.demo.builder.Patch.Lathe;
import org.quadkit.converters.demo.builder.Shader;
import org.quadkit.converters.demo.builder.Vec;

/** The wild end of a pool: a bank of sand and moss that slopes into the water, and boulders. */
record Shore(MapBuilder map) {
    private static final int COLUMNS = 17;
    private static final int ROWS = 17;

    /** From the top of {@code plot} along its west side down to its bottom along the east, with a knoll in the north. */
    void bank(Box plot) {
        Vec size = plot.max().minus(plot.min());
        List<Corner> controls = new ArrayList<>();
        for (int i = 0; i < COLUMNS * ROWS; i++) {
            int row = i / COLUMNS;
            double u = i % COLUMNS / (COLUMNS - 1.0);
            double v = row / (ROWS - 1.0);
            double reach = 0.5 + 0.5 * ramp(0.05, 0.7, v) + 0.07 * noise(60, u, v, 2, 4);
            double knoll = ramp(0, 0.16, u) * ramp(0.5, 0.2, u) * ramp(0.3, 0.65, v) * ramp(1, 0.85, v);
            double height =
                    0.62 * ramp(1.1, 0.5, u / Math.min(0.9, reach)) + 0.38 * ramp(0.9, -0.2, u / reach) + 0.3 * knoll;
            Vec point = plot.min().plus(size.times(new Vec(u, v, height)));
            double moss = ramp(0.18, 0.55, v - 0.7 * u + 0.2 * noise(61, u, v, 4, 4));
            controls.add(new Corner(point, point.x() / BANK.repeat(), point.y() / BANK.repeat(), moss));
        }
        map.add(new Patch(BANK, COLUMNS, controls));
    }

    /** Its own texture coordinates look straight down, and so smear its sides unless it is drawn triplanar. */
    void boulder(Vec foot, double radius, double height, int seed) {
        map.volume(new Box(foot, foot).course(0.6 * radius, foot.z(), foot.z() + 0.9 * height), Shader.CLIP);
        Patch round = Lathe.upright(Vec.ZERO, 7)
                .turn(ROCK, 1, 0.9, 0, 1.08, 0.2, 1, 0.45, 0.95, 0.7, 0.72, 0.85, 0.45, 1.02, 0, 1);
        List<Corner> controls = round.controls().stream()
                .map(Corner::position)
                .map(unit -> {
                    double lump = 1 + 0.3 * noise(seed, (unit.x() + unit.z()) / 4, (unit.y() - unit.z()) / 4, 4, 4);
                    Vec point = foot.plus(unit.times(new Vec(radius, radius, height)), lump);
                    return new Corner(point, point.x() / ROCK.repeat(), point.y() / ROCK.repeat());
                })
                .toList();
        map.add(new Patch(ROCK, round.width(), controls));
    }
}
