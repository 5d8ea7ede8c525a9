package org.quadkit.viewer.internal.shade;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.quadkit.converters.internal.color.SceneColors;
import org.quadkit.converters.internal.light.Lixels;
import org.quadkit.converters.internal.scene.AlphaTest;
import org.quadkit.converters.internal.scene.Blend;
import org.quadkit.converters.internal.scene.Paint;
import org.quadkit.converters.internal.scene.Stage;
import org.quadkit.viewer.internal.kernel.Linear;
import org.quadkit.viewer.internal.kernel.PixelTest;
import org.quadkit.viewer.internal.kernel.Weights;

/**
 * Compiles a material to arithmetic on true colours, as a graphics card would do it. For an 8-bit frame the texels are
 * Quadricolors still, and the result is held as {@link Unsettled}.
 */
final class ColorChain {

    private static final Weights BY_SECOND = Weights.of(Blend.Factor.DST_COLOR);
    private static final PixelTest EVERYWHERE = PixelTest.of(AlphaTest.NONE, false, false);
    private static final int OPAQUE = 0xff000000;

    private final Recipe recipe;
    private final SceneColors colors;
    private final Look look;
    private final @Nullable Exposure exposure;

    private final List<Stage> stages;
    private final List<Crossfade> fades;
    private final List<Step> steps = new ArrayList<>();
    /** Whether depth is written in some pixels only. */
    private final boolean cutOut;
    /** Whether the first stage hides the frame in every pixel. */
    private final boolean covers;

    private ColorChain(Recipe recipe, SceneColors colors, Look look, @Nullable Exposure exposure) {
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

    static Program compile(Recipe recipe, SceneColors colors, Look look, @Nullable Exposure exposure) {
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
        Mist mist = recipe.cover();
        if (mist != null) {
            steps.add(bench -> {
                mist.findSteps(bench, bench.places);
                Lookups.fetch(bench.pixels.count, mist.argb, bench.places, bench.stageColors);
            });
            steps.add(blend(Blend.ALPHA, PixelTest.of(AlphaTest.NONE, cutOut, false)));
        }
        if (recipe.material().opacity() < 1) {
            addTranslucency();
        }
        Optional<Step> softening = SoftDepth.of(recipe, look, false);
        softening.ifPresent(steps::add);
        boolean afresh = covers && recipe.material().opacity() == 1 && softening.isEmpty();
        steps.add(bench -> bench.storeColors(afresh));
        if (recipe.writesDepth()) {
            steps.add(Workbench::storeDepth);
        }
        return new Program(steps, null);
    }

    private void addStage(Stage stage, boolean first) {
        Function<Workbench, int[]> out = first && covers ? bench -> bench.colors : bench -> bench.stageColors;
        Painter painter = painter(stage, first);
        steps.add(bench -> painter.paint(bench, out.apply(bench)));
        Tinge tinge = recipe.tinge(stage);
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
        void paint(Workbench bench, int[] out);
    }

    private Painter painter(Stage stage, boolean first) {
        if (stage.paint() instanceof Paint.Frames) {
            return ColorPaint.of(stage, first ? fades : List.of(), colors, look)::paint;
        }
        if (stage.paint() instanceof Paint.White) {
            return (bench, out) -> Arrays.fill(out, -1);
        }
        if (recipe.light() == Recipe.Light.TRACED) {
            return requireNonNull(exposure)::paint;
        }
        if (recipe.light() == Recipe.Light.AT_VERTICES) {
            return (bench, out) -> interpolate(bench, Tinge.VERTEX, out);
        }
        if (look.bilinear()) {
            return (bench, out) -> bench.light().interpolate(bench, out);
        }
        return (bench, out) -> Lookups.fetch(
                bench.pixels.count,
                bench.light().find(bench, Lixels.Kind.DIRECT).argb(),
                bench.lixelPlaces,
                out);
    }

    private static void modulate(Workbench bench, Tinge tinge, int[] argb) {
        interpolate(bench, tinge, bench.firstTerm);
        bench.kernels.weigh(bench.pixels.count, argb, argb, bench.firstTerm, BY_SECOND, argb);
    }

    private static void interpolate(Workbench bench, Tinge tinge, int[] out) {
        Linear[] channels = bench.channels;
        tinge.color(bench, 255, channels);
        tinge.alpha(bench, channels[3]);
        for (int channel = 3; channel < 7; channel++) {
            bench.kernels.pushChannel(bench.pixels, channels[channel % 4], out);
        }
    }

    private static Step blend(Blend blend, PixelTest test) {
        Weights source = Weights.of(blend.source());
        Weights destination = Weights.of(blend.destination());
        return bench -> {
            int[] over = term(bench, bench.stageColors, blend.source(), source, bench.firstTerm);
            int[] under = term(bench, bench.colors, blend.destination(), destination, bench.secondTerm);
            bench.kernels.add(bench.pixels.count, over, under, bench.stageColors, test, bench.colors, bench.written);
        };
    }

    private static int[] term(Workbench bench, int[] values, Blend.Factor factor, Weights weights, int[] out) {
        if (factor == Blend.Factor.ZERO) {
            return Lookups.ZEROS;
        }
        if (factor == Blend.Factor.ONE) {
            return values;
        }
        bench.kernels.weigh(bench.pixels.count, values, bench.stageColors, bench.colors, weights, out);
        return out;
    }
}
