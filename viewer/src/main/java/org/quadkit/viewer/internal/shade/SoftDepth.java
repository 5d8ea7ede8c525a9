package org.quadkit.viewer.internal.shade;

import java.util.Optional;
import org.quadkit.converters.internal.scene.Material;
import org.quadkit.viewer.internal.raster.Runs;

/** Fades clear liquids and sprites where they near what is behind them, so that they meet it with no line. */
final class SoftDepth {
    /** In map units along the view's axis. */
    private static final double LIQUID_RANGE = 24;

    private static final double SPRITE_RANGE = 12;

    private SoftDepth() {}

    /** The step that gives pixels back to the frame, just before they are stored; none for what is not soft. */
    static Optional<ShadePass> of(ProgramKey recipe, ShadingOptions look, boolean onIndices) {
        Material material = recipe.material();
        if (!look.effects().softDepth() || !recipe.overlay() || material.decal()) {
            return Optional.empty();
        }
        // Nothing may have been drawn behind a liquid that hides it.
        double range = switch (material.substance()) {
            case WATER, LAVA -> recipe.writesDepth() ? 0 : LIQUID_RANGE;
            case SPRITE -> SPRITE_RANGE;
            case SOLID -> 0;
        };
        if (range == 0) {
            return Optional.empty();
        }
        return Optional.of(bench -> {
            if (weighFrame(bench, range)) {
                restore(bench, onIndices);
            }
        });
    }

    /** Sets the bench's weights to the frame's share; returns whether it has any. */
    private static boolean weighFrame(ShadeContext bench, double range) {
        Runs runs = bench.runs;
        boolean any = false;
        for (int run = 0, at = 0; run < runs.size(); at += runs.length(run++)) {
            any |= bench.behind()
                    .clearance(runs.y(run), runs.from(run), runs.to(run), range, PixelMixer.WHOLE, bench.weights, at);
        }
        for (int i = 0; any && i < bench.pixels.count; i++) {
            bench.weights[i] = PixelMixer.WHOLE - bench.weights[i];
        }
        return any;
    }

    private static void restore(ShadeContext bench, boolean onIndices) {
        if (onIndices) {
            bench.loadIndices(bench.stageIndices);
            PixelMixer.pick(bench, bench.stageIndices, bench.indices);
        } else {
            bench.loadColors(bench.stageColors);
            PixelMixer.interpolate(bench, bench.stageColors, bench.colors);
        }
    }
}
