package org.quadkit.viewer.internal.shade;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A material, compiled for one kind of surface into passes that together colour its pixels. */
public final class Program {
    private final Step[] steps;

    final WallPainter.@Nullable Plan wall;

    /** {@code wall} does the same as the steps, where it can. */
    Program(List<Step> steps, WallPainter.@Nullable Plan wall) {
        this.wall = wall;
        this.steps = steps.toArray(Step[]::new);
    }

    void run(Workbench bench) {
        for (Step step : steps) {
            step.run(bench);
        }
    }
}
