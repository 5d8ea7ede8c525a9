package org.quadkit.viewer.internal.shade;

import java.util.List;

/** A material, compiled for one kind of surface into passes that together colour its pixels. */
public final class Program {
    private final Step[] steps;

    Program(List<Step> steps) {
        this.steps = steps.toArray(Step[]::new);
    }

    void run(Workbench bench) {
        for (Step step : steps) {
            step.run(bench);
        }
    }
}
