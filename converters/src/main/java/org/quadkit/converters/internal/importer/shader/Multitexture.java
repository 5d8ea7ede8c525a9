package org.quadkit.converters.internal.importer.shader;

import java.util.List;
import org.quadkit.converters.internal.scene.AlphaGen;
import org.quadkit.converters.internal.scene.AlphaTest;
import org.quadkit.converters.internal.scene.Blend;
import org.quadkit.converters.internal.scene.Paint;
import org.quadkit.converters.internal.scene.RgbGen;
import org.quadkit.converters.internal.scene.Stage;
import org.quadkit.formats.shader.ShaderStage;
import org.quadkit.formats.shader.ShaderStage.Alpha;
import org.quadkit.formats.shader.ShaderStage.Color;
import org.quadkit.formats.shader.ShaderStage.Factor;

/**
 * The engine draws the first two stages as one where the second multiplies and is otherwise like the first. That
 * shows: their colour counts once, and their alpha test sees the product of both.
 */
final class Multitexture {
    private Multitexture() {}

    /** Changes {@code stages}, which were made one for one from {@code script}, to give the engine's result. */
    static void collapse(List<ShaderStage> script, List<Stage> stages) {
        if (stages.size() < 2 || !alike(script.get(0), script.get(1))) {
            return;
        }
        Stage first = stages.get(0);
        Stage second = stages.get(1);
        if (!multiplies(script.get(1)) || (script.get(0).blends() && !multiplies(script.get(0)))) {
            return;
        }
        AlphaTest test = first.alphaTest();
        // Light is opaque, so the texture must go first to cut the holes.
        boolean swap = test != AlphaTest.NONE && !(first.paint() instanceof Paint.Frames);
        Stage lower = swap ? second : first;
        Stage upper = swap ? first : second;
        boolean followsDepth = test != AlphaTest.NONE && first.writesDepth();
        stages.set(
                0,
                lower.withBlend(first.blend())
                        .withColor(first.rgbGen(), first.alphaGen())
                        .withTests(test, first.writesDepth(), first.depthEqual()));
        stages.set(
                1,
                upper.withBlend(Blend.MULTIPLY)
                        .withColor(RgbGen.WHITE, AlphaGen.OPAQUE)
                        .withTests(followsDepth ? AlphaTest.NONE : test, false, followsDepth || first.depthEqual()));
    }

    /** Matches the blend factors literally: the engine does not collapse equivalent ones. */
    private static boolean multiplies(ShaderStage stage) {
        return (stage.sourceFactor() == Factor.DST_COLOR && stage.destinationFactor() == Factor.ZERO)
                || (stage.sourceFactor() == Factor.ZERO && stage.destinationFactor() == Factor.SRC_COLOR);
    }

    /** The engine compares waves, but not the values of constants. */
    private static boolean alike(ShaderStage one, ShaderStage other) {
        boolean colors = one.color().equals(other.color())
                || (one.color() instanceof Color.Constant && other.color() instanceof Color.Constant);
        boolean alphas = one.alpha().equals(other.alpha())
                || (one.alpha() instanceof Alpha.Constant && other.alpha() instanceof Alpha.Constant)
                || (one.alpha() instanceof Alpha.Portal && other.alpha() instanceof Alpha.Portal);
        return colors && alphas && one.alphaFunc() == other.alphaFunc() && one.depthEqual() == other.depthEqual();
    }
}
