package org.quadkit.viewer.internal.shade;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.quadkit.converters.internal.scene.Blend;
import org.quadkit.converters.internal.scene.Material;
import org.quadkit.converters.internal.scene.Paint;
import org.quadkit.converters.internal.scene.Stage;
import org.quadkit.viewer.internal.effect.Effects;

/**
 * All that a program depends on.
 *
 * @param fog the fog that the surface is in
 * @param overlay whether it is drawn over the opaque surfaces, with a depth buffer of its own
 */
record ProgramKey(Material material, Light light, @Nullable FogFunction fog, boolean overlay) {
    /** The source of a lightmap stage: none (white), a grey or coloured lightmap, vertex lighting, or path tracing. */
    enum Light {
        NONE,
        GREY,
        COLORED,
        AT_VERTICES,
        TRACED
    }

    /** The stages that can draw anything, with white for a lightmap that is not there. */
    Crossfade.Folded stages(Effects effects) {
        List<Stage> stages = new ArrayList<>();
        boolean depthWritten = false;
        for (Stage stage : material.stages()) {
            if (stage.depthEqual() && !depthWritten && !stage.writesDepth()) {
                continue;
            }
            depthWritten |= stage.writesDepth();
            boolean unlit = stage.paint() instanceof Paint.Light && light == Light.NONE;
            stages.add(unlit ? stage.withPaint(new Paint.White()) : stage);
        }
        return effects.crossfade()
                ? Crossfade.fold(stages, material.triplanar())
                : new Crossfade.Folded(stages, List.of());
    }

    /** Whether the surface writes {@code OverlayDepth}, and so hides overlays that are drawn behind it later. */
    boolean writesDepth() {
        return overlay && material.opacity() == 1 && material.stages().stream().anyMatch(Stage::writesDepth);
    }

    /** The fog to blend over the finished surface. */
    @Nullable
    FogFunction coveringFog() {
        return material.fogRule() == Material.FogRule.COVER ? fog : null;
    }

    /** How a stage is coloured at each vertex, fading in fog if the material and the stage's blend call for it. */
    StageColor stageColor(Stage stage) {
        Blend blend = stage.blend();
        boolean fades = material.fogRule() == Material.FogRule.FADE
                && !material.stages().get(0).blend().equals(Blend.REPLACE);
        boolean premultiplied = blend.equals(new Blend(Blend.Factor.ONE, Blend.Factor.ONE_MINUS_SRC_ALPHA));
        boolean darkens = blend.equals(new Blend(Blend.Factor.ZERO, Blend.Factor.ONE_MINUS_SRC_COLOR));
        return new StageColor(
                stage.rgbGen(),
                stage.alphaGen(),
                fades && (premultiplied || darkens || blend.equals(Blend.ADD)) ? fog : null,
                fades && (premultiplied || blend.equals(Blend.ALPHA)) ? fog : null);
    }
}
