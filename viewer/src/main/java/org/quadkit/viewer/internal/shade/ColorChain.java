package org.quadkit.viewer.internal.shade;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.quadkit.converters.internal.color.SceneColors;
import org.quadkit.converters.internal.color.lightcache.Lixels;
import org.quadkit.converters.internal.scene.AlphaTest;
import org.quadkit.converters.internal.scene.Blend;
import org.quadkit.converters.internal.scene.Paint;
import org.quadkit.converters.internal.scene.Stage;
import org.quadkit.viewer.internal.kernel.BlendMasks;
import org.quadkit.viewer.internal.kernel.Interpolant;
import org.quadkit.viewer.internal.kernel.PixelTest;

/**
 * Compiles a material to arithmetic on true colours, as a graphics card would do it. For an 8-bit frame the texels are
 * Quadricolors still, and the result is held as {@link DeferredColorBuffer}.
 */
final class ColorChain {

    private static final BlendMasks BY_SECOND = BlendMasks.of(Blend.Factor.DST_COLOR);
    private static final PixelTest EVERYWHERE = PixelTest.of(AlphaTest.NONE, false, false);
    private static final int OPAQUE = 0xff000000;

    private final ProgramKey recipe;
    private final SceneColors colors;
    private final ShadingOptions look;
    private final @Nullable AccumulationBuffer exposure;

    private final List<Stage> stages;
    private final List<Crossfade> fades;
    private final List<ShadePass> steps = new ArrayList<>();
    /** Whether depth is written in some pixels only. */
    private final boolean cutOut;
    /** Whether the first stage hides the frame in every pixel. */
    private final boolean covers;

    private ColorChain(
            ProgramKey recipe, SceneColors colors, ShadingOptions look, @Nullable AccumulationBuffer exposure) {
        this.exposure = exposure;
        this.recipe = recipe;
        this.colors = colors;
        this.look = look;

        Crossfade.Folded folded = recipe.stages(look.effects());
        stages = folded.stages();
        fades = folded.fades();
        cutOut = stages.stream().anyMatch(stage -> stage.writesDepth() && stage.alphaTest() != AlphaTest.NONE);
        covers = !stages.isEmpty()
                && stages.get(0).blend().equals(Blend.REPLACE)
                && stages.get(0).alphaTest() == AlphaTest.NONE;
    }

    static Program compile(
            ProgramKey recipe, SceneColors colors, ShadingOptions look, @Nullable AccumulationBuffer exposure) {
        return new ColorChain(recipe, colors, look, exposure).build();
    }

    private Program build() {
        if (!covers) {
            steps.add(bench -> bench.loadColors(bench.colors));
        }
        if (cutOut || recipe.writesDepth()) {
            int everywhere = !cutOut || (covers && stages.get(0).writesDepth()) ? -1 : 0;
            steps.add(bench -> Arrays.fill(bench.written, 0, bench.pixels.count, everywhere));
        }
        for (int i = 0; i < stages.size(); i++) {
            addStage(stages.get(i), i == 0);
        }
        FogFunction mist = recipe.cover();
        if (mist != null) {
            steps.add(bench -> {
                mist.findSteps(bench, bench.places);
                TableLookups.fetch(bench.pixels.count, mist.argb, bench.places, bench.stageColors);
            });
            steps.add(blend(Blend.ALPHA, PixelTest.of(AlphaTest.NONE, cutOut, false)));
        }
        if (recipe.material().opacity() < 1) {
            addTranslucency();
        }
        Optional<ShadePass> softening = SoftDepth.of(recipe, look, false);
        softening.ifPresent(steps::add);
        boolean afresh = covers && recipe.material().opacity() == 1 && softening.isEmpty();
        steps.add(bench -> bench.storeColors(afresh));
        if (recipe.writesDepth()) {
            steps.add(ShadeContext::storeDepth);
        }
        return new Program(steps, null);
    }

    private void addStage(Stage stage, boolean first) {
        Function<ShadeContext, int[]> out = first && covers ? bench -> bench.colors : bench -> bench.stageColors;
        Painter painter = painter(stage, first);
        steps.add(bench -> painter.paint(bench, out.apply(bench)));
        StageColor tinge = recipe.tinge(stage);
        if (tinge.grey() != 1 || tinge.alpha() != 1) {
            steps.add(bench -> modulate(bench, tinge, out.apply(bench)));
        }
        if (!(first && covers)) {
            boolean onlyWhereWritten = stage.depthEqual() && cutOut && !first;
            steps.add(blend(stage.blend(), PixelTest.of(stage.alphaTest(), onlyWhereWritten, stage.writesDepth())));
        }
    }

    private void addTranslucency() {
        int alpha = Math.round(255 * recipe.material().opacity()) << 24;
        steps.add(bench -> {
            for (int i = 0; i < bench.pixels.count; i++) {
                bench.stageColors[i] = (bench.colors[i] & ~OPAQUE) | alpha;
            }
        });
        steps.add(bench -> bench.loadColors(bench.colors));
        steps.add(blend(Blend.ALPHA, EVERYWHERE));
    }

    /** Fills an array with a stage's paint. */
    private interface Painter {
        void paint(ShadeContext bench, int[] out);
    }

    private Painter painter(Stage stage, boolean first) {
        if (stage.paint() instanceof Paint.Frames) {
            return ColorPaint.of(stage, first ? fades : List.of(), colors, look)::paint;
        }
        if (stage.paint() instanceof Paint.White) {
            return (bench, out) -> Arrays.fill(out, -1);
        }
        if (recipe.light() == ProgramKey.Light.TRACED) {
            return requireNonNull(exposure)::paint;
        }
        if (recipe.light() == ProgramKey.Light.AT_VERTICES) {
            return (bench, out) -> interpolate(bench, StageColor.VERTEX, out);
        }
        if (look.bilinear()) {
            return (bench, out) -> bench.light().interpolate(bench, out);
        }
        return (bench, out) -> TableLookups.fetch(
                bench.pixels.count,
                bench.light().find(bench, Lixels.Kind.DIRECT).argb(),
                bench.lixelPlaces,
                out);
    }

    private static void modulate(ShadeContext bench, StageColor tinge, int[] argb) {
        interpolate(bench, tinge, bench.firstTerm);
        bench.kernels.weigh(bench.pixels.count, argb, argb, bench.firstTerm, BY_SECOND, argb);
    }

    private static void interpolate(ShadeContext bench, StageColor tinge, int[] out) {
        Interpolant[] channels = bench.channels;
        tinge.color(bench, 255, channels);
        tinge.alpha(bench, channels[3]);
        for (int channel = 3; channel < 7; channel++) {
            bench.kernels.pushChannel(bench.pixels, channels[channel % 4], out);
        }
    }

    private static ShadePass blend(Blend blend, PixelTest test) {
        BlendMasks source = BlendMasks.of(blend.source());
        BlendMasks destination = BlendMasks.of(blend.destination());
        return bench -> {
            int[] over = term(bench, bench.stageColors, blend.source(), source, bench.firstTerm);
            int[] under = term(bench, bench.colors, blend.destination(), destination, bench.secondTerm);
            bench.kernels.add(bench.pixels.count, over, under, bench.stageColors, test, bench.colors, bench.written);
        };
    }

    private static int[] term(ShadeContext bench, int[] values, Blend.Factor factor, BlendMasks weights, int[] out) {
        if (factor == Blend.Factor.ZERO) {
            return TableLookups.ZEROS;
        }
        if (factor == Blend.Factor.ONE) {
            return values;
        }
        bench.kernels.weigh(bench.pixels.count, values, bench.stageColors, bench.colors, weights, out);
        return out;
    }
}
