package org.quadkit.viewer.internal.shade;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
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
 * Compiles a material to true-colour blending passes, like a GPU's fixed-function pipeline. In an 8-bit frame the
 * texels are still Quadricolors, and the result goes to the {@link DeferredColorBuffer}.
 */
final class ColorChain {

    private final ProgramKey key;
    private final SceneColors colors;
    private final ShadingOptions options;
    private final @Nullable AccumulationBuffer accumulation;

    private final List<Stage> stages;
    private final List<Crossfade> fades;
    private final List<ShadePass> passes = new ArrayList<>();
    /** Whether depth is written in some pixels only. */
    private final boolean cutOut;
    /** Whether the first stage hides the frame in every pixel. */
    private final boolean firstStageReplaces;

    /** Whether the first two stages are a texture and its light, which one kernel multiplies, fullbrights and all. */
    private final boolean startsLit;

    private ColorChain(
            ProgramKey key,
            Crossfade.Folded folded,
            boolean startsLit,
            SceneColors colors,
            ShadingOptions options,
            @Nullable AccumulationBuffer accumulation) {
        this.accumulation = accumulation;
        this.key = key;
        this.colors = colors;
        this.options = options;

        this.startsLit = startsLit;
        stages = folded.stages();
        fades = folded.fades();
        cutOut = stages.stream().anyMatch(stage -> stage.writesDepth() && stage.alphaTest() != AlphaTest.NONE);
        firstStageReplaces = !stages.isEmpty()
                && stages.get(0).blend().equals(Blend.REPLACE)
                && stages.get(0).alphaTest() == AlphaTest.NONE;
    }

    /** {@code separated} is the key with its fullbrights in a stage of their own. */
    static Program compile(
            ProgramKey key,
            Supplier<ProgramKey> separated,
            SceneColors colors,
            ShadingOptions options,
            @Nullable AccumulationBuffer accumulation) {
        var plan = new TablePlan(key, options.effects(), 1);
        if (!options.indexed() && plan.startsWithTextureTimesLight()) {
            return new ColorChain(
                            key, new Crossfade.Folded(plan.stages, plan.fades), true, colors, options, accumulation)
                    .build();
        }
        ProgramKey apart = separated.get();
        return new ColorChain(apart, apart.stages(options.effects()), false, colors, options, accumulation).build();
    }

    private Program build() {
        if (!firstStageReplaces) {
            passes.add(context -> context.loadColors(context.colors));
        }
        if (cutOut || key.writesDepth()) {
            int everywhere = !cutOut || (firstStageReplaces && stages.get(0).writesDepth()) ? -1 : 0;
            passes.add(context -> Arrays.fill(context.written, 0, context.pixels.count, everywhere));
        }
        if (startsLit) {
            addLitTexture(stages.get(0), stages.get(1));
        }
        for (int i = startsLit ? 2 : 0; i < stages.size(); i++) {
            addStage(stages.get(i), i == 0);
        }
        FogFunction fog = key.coveringFog();
        if (fog != null) {
            passes.add(context -> fog.paint(context, context.stageColors));
            passes.add(blend(Blend.ALPHA, AlphaTest.NONE, cutOut, false));
        }
        if (key.material().opacity() < 1) {
            addTranslucency();
        }
        Optional<ShadePass> softening = SoftDepth.of(key, options, false);
        softening.ifPresent(passes::add);
        boolean replacesFrame = firstStageReplaces && key.material().opacity() == 1 && softening.isEmpty();
        passes.add(context -> context.storeColors(replacesFrame));
        if (key.writesDepth()) {
            passes.add(ShadeContext::storeDepth);
        }
        return new Program(passes, null);
    }

    private void addLitTexture(Stage base, Stage lightStage) {
        Sampler<int[]> texture = ColorPaint.toLight(base, fades, colors, options);
        Painter light = painter(lightStage, false);
        int gain = lightStage.blend().equals(Blend.MULTIPLY_TWICE) ? 2 : 1;
        passes.add(context -> {
            texture.paint(context, context.colors);
            light.paint(context, context.stageColors);
            context.kernels.light(context.pixels.count, context.colors, context.stageColors, gain, context.colors, 0);
        });
    }

    private void addStage(Stage stage, boolean first) {
        Function<ShadeContext, int[]> out =
                first && firstStageReplaces ? context -> context.colors : context -> context.stageColors;
        Painter painter = painter(stage, first);
        passes.add(context -> painter.paint(context, out.apply(context)));
        StageColor stageColor = key.stageColor(stage);
        if (stageColor.grey() != 1 || stageColor.alpha() != 1) {
            passes.add(context -> modulate(context, stageColor, out.apply(context)));
        }
        if (!(first && firstStageReplaces)) {
            boolean onlyWhereWritten = stage.depthEqual() && cutOut && !first;
            passes.add(blend(stage.blend(), stage.alphaTest(), onlyWhereWritten, stage.writesDepth()));
        }
    }

    private void addTranslucency() {
        if (options.indexed()) {
            int alpha = Math.round(255 * key.material().opacity()) << 24;
            passes.add(context -> {
                for (int i = 0; i < context.pixels.count; i++) {
                    context.stageColors[i] = (context.colors[i] & 0xffffff) | alpha;
                }
                context.loadColors(context.colors);
            });
            passes.add(blend(Blend.ALPHA, AlphaTest.NONE, false, false));
            return;
        }
        int weight = Math.round(256 * key.material().opacity());
        passes.add(context -> {
            context.loadColors(context.stageColors);
            context.kernels.lerp(context.pixels.count, context.stageColors, context.colors, weight, context.colors);
        });
    }

    /** Fills an array with a stage's paint. */
    private interface Painter {
        void paint(ShadeContext context, int[] out);
    }

    private Painter painter(Stage stage, boolean first) {
        if (stage.paint() instanceof Paint.Frames) {
            return ColorPaint.of(stage, first ? fades : List.of(), colors, options)::paint;
        }
        if (stage.paint() instanceof Paint.White) {
            return (context, out) -> Arrays.fill(out, -1);
        }
        if (key.light() == ProgramKey.Light.TRACED) {
            return requireNonNull(accumulation)::paint;
        }
        if (key.light() == ProgramKey.Light.AT_VERTICES) {
            return (context, out) -> interpolate(context, StageColor.VERTEX, out);
        }
        if (options.bilinear()) {
            return (context, out) -> context.light().interpolate(context, out);
        }
        return (context, out) -> TableLookups.fetch(
                context.pixels.count,
                context.light().find(context, Lixels.Kind.DIRECT).argb(),
                context.lixelOffsets,
                out);
    }

    private static void modulate(ShadeContext context, StageColor stageColor, int[] argb) {
        interpolate(context, stageColor, context.firstTerm);
        context.kernels.multiply(context.pixels.count, context.firstTerm, argb);
    }

    private static void interpolate(ShadeContext context, StageColor stageColor, int[] out) {
        Interpolant[] channels = context.channels;
        stageColor.color(context, 255, channels);
        stageColor.alpha(context, channels[3]);
        context.kernels.interpolateColors(context.pixels, channels, out);
    }

    /**
     * The commonest blends have kernels of their own, for where no pixel is tested. They round differently, so
     * Quadricolor texels do without them: a pack of version 1 draws as it did.
     */
    private ShadePass blend(Blend blend, AlphaTest alphaTest, boolean onlyWhereWritten, boolean writesDepth) {
        boolean isPlain =
                !options.indexed() && alphaTest == AlphaTest.NONE && !onlyWhereWritten && !(cutOut && writesDepth);
        if (isPlain && blend.equals(Blend.ALPHA)) {
            return context -> context.kernels.blendByAlpha(context.pixels.count, context.stageColors, context.colors);
        }
        if (isPlain && blend.equals(Blend.ADD)) {
            return context -> context.kernels.add(context.pixels.count, context.stageColors, context.colors);
        }
        if (isPlain && blend.equals(Blend.MULTIPLY)) {
            return context -> context.kernels.multiply(context.pixels.count, context.stageColors, context.colors);
        }
        PixelTest test = PixelTest.of(alphaTest, onlyWhereWritten, writesDepth);
        BlendMasks source = BlendMasks.of(blend.source());
        BlendMasks destination = BlendMasks.of(blend.destination());
        return context -> {
            int[] over = term(context, context.stageColors, blend.source(), source, context.firstTerm);
            int[] under = term(context, context.colors, blend.destination(), destination, context.secondTerm);
            context.kernels.blendAdd(
                    context.pixels.count, over, under, context.stageColors, test, context.colors, context.written);
        };
    }

    private static int[] term(ShadeContext context, int[] values, Blend.Factor factor, BlendMasks weights, int[] out) {
        if (factor == Blend.Factor.ZERO) {
            return TableLookups.ZEROS;
        }
        if (factor == Blend.Factor.ONE) {
            return values;
        }
        context.kernels.applyBlendFactor(
                context.pixels.count, values, context.stageColors, context.colors, weights, out);
        return out;
    }
}
