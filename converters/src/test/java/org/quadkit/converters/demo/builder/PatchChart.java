package org.quadkit.converters.demo.builder;

import java.util.function.DoubleFunction;

/** Samples evenly spaced in a patch's parameters. */
record PatchChart(Patch patch, int width, int height) implements Chart {
    static PatchChart of(Patch patch) {
        return new PatchChart(
                patch,
                samples(patch, patch.width(), u -> patch.position(u, 0.5)),
                samples(patch, patch.height(), v -> patch.position(0.5, v)));
    }

    private static int samples(Patch patch, int controls, DoubleFunction<Vec> line) {
        double length = 0;
        for (int i = 0; i < controls; i++) {
            Vec from = line.apply((double) i / controls);
            length += line.apply((i + 1.0) / controls).minus(from).length();
        }
        int wanted = patch.shader().isLit() ? (int) (length / patch.shader().luxel()) + 2 : 0;
        return Math.min(Atlas.PAGE, Math.max(controls, wanted));
    }

    @Override
    public Spot spot(double x, double y) {
        double u = Math.max(0.002, Math.min(0.998, x / (width - 1)));
        double v = Math.max(0.002, Math.min(0.998, y / (height - 1)));
        return new Spot(patch.position(u, v), patch.normal(u, v));
    }
}
