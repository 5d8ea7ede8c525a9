package org.quadkit.viewer.internal.shade;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A material, compiled for one kind of surface into passes that together colour its pixels. */
public final class Program {
    private final ShadePass[] steps;

    final LightmappedSpanPainter.@Nullable Plan wall;

    /** {@code wall} does the same as the steps, where it can. */
    Program(List<ShadePass> steps, LightmappedSpanPainter.@Nullable Plan wall) {
        this.wall = wall;
        this.steps = steps.toArray(ShadePass[]::new);
    }

    void run(ShadeContext bench) {
        for (ShadePass step : steps) {
            step.run(bench);
        }
    }
}
