package org.quadkit.viewer.internal.shade;

import java.util.Optional;
import org.quadkit.converters.internal.scene.Material;
import org.quadkit.viewer.internal.raster.Runs;

/**
 * Depth fade, as for soft particles: fades translucent liquids and sprites near the opaque surface behind them, which
 * hides the line of intersection.
 */
final class SoftDepth {
    /** In map units along the view's axis. */
    private static final double LIQUID_RANGE = 24;

    private static final double SPRITE_RANGE = 12;

    private SoftDepth() {}

    /**
     * The pass that fades pixels towards the frame just before they are stored; empty for a material that is not faded.
     */
    static Optional<ShadePass> of(ProgramKey key, ShadingOptions options, boolean onIndices) {
        Material material = key.material();
        if (!options.effects().softDepth() || !key.overlay() || material.decal()) {
            return Optional.empty();
        }
        // A liquid that writes depth is opaque, and what lies behind it may have been culled.
        double range = switch (material.substance()) {
            case WATER, LAVA -> key.writesDepth() ? 0 : LIQUID_RANGE;
            case SPRITE -> SPRITE_RANGE;
            case SOLID -> 0;
        };
        if (range == 0) {
            return Optional.empty();
        }
        return Optional.of(context -> {
            if (computeFrameWeights(context, range)) {
                fadeToFrame(context, onIndices);
            }
        });
    }

    /** Sets the context's weights to the frame's share of each pixel; returns whether any may be above 0. */
    private static boolean computeFrameWeights(ShadeContext context, double range) {
        Runs runs = context.runs;
        boolean any = false;
        for (int run = 0, at = 0; run < runs.size(); at += runs.length(run++)) {
            any |= context.opaqueSpans()
                    .softDepthFade(
                            runs.y(run),
                            runs.from(run),
                            runs.to(run),
                            range,
                            PixelMixer.FULL_WEIGHT,
                            context.weights,
                            at);
        }
        for (int i = 0; any && i < context.pixels.count; i++) {
            context.weights[i] = PixelMixer.FULL_WEIGHT - context.weights[i];
        }
        return any;
    }

    private static void fadeToFrame(ShadeContext context, boolean onIndices) {
        if (onIndices) {
            context.loadIndices(context.stageIndices);
            PixelMixer.pick(context, context.stageIndices, context.indices);
        } else {
            context.loadColors(context.stageColors);
            PixelMixer.interpolate(context, context.stageColors, context.colors);
        }
    }
}
