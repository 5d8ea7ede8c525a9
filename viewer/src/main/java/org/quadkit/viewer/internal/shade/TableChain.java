package org.quadkit.viewer.internal.shade;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.quadkit.converters.internal.color.ColorMaps;
import org.quadkit.converters.internal.color.SceneColors;
import org.quadkit.converters.internal.color.lightcache.Lixels;
import org.quadkit.converters.internal.scene.Blend;
import org.quadkit.converters.internal.scene.Paint;
import org.quadkit.converters.internal.scene.PaletteSwap;
import org.quadkit.converters.internal.scene.Stage;
import org.quadkit.viewer.internal.kernel.Interpolant;

/**
 * Compiles a material to a chain of colour-map lookups, so that every pixel stays a palette index from texel to frame.
 * Along the chain, a palette colour represents the frame's value times {@code gain}. That is the frame's overbright
 * gain, except before a lightmap stage that will double it.
 */
final class TableChain {
    private static final int NEUTRAL = 4 * ColorMaps.NEUTRAL_LEVEL;

    private final ProgramKey key;
    private final SceneColors colors;
    private final ColorMaps maps;
    private final ShadingOptions options;
    private final int frameGain;
    private final TablePlan plan;
    private final List<ShadePass> passes = new ArrayList<>();
    /** The base texture, whose fetch is deferred so that it can be fused with the lightmap's loop. */
    private @Nullable QuadPaint pending;

    /** The lightmapped texture, if {@link IndexedSpanPainter} can draw it. */
    private @Nullable QuadPaint fastPathPaint;

    private int gain;

    private TableChain(ProgramKey key, TablePlan plan, SceneColors colors, ShadingOptions options, int frameGain) {
        this.key = key;
        this.colors = colors;
        this.maps = colors.maps();
        this.options = options;
        this.frameGain = frameGain;
        this.plan = plan;
        gain = frameGain;
    }

    /** The program, unless the material needs something that tables cannot do. */
    static Optional<Program> compile(ProgramKey key, SceneColors colors, ShadingOptions options, int frameGain) {
        var plan = new TablePlan(key, options.effects(), frameGain);
        return plan.suitsTables()
                ? Optional.of(new TableChain(key, plan, colors, options, frameGain).build())
                : Optional.empty();
    }

    private Program build() {
        if (key.overlay() || !plan.startsWithReplace()) {
            passes.add(ShadeContext::resolve);
        }
        if (!plan.startsWithReplace()) {
            passes.add(context -> context.loadIndices(context.indices));
        }
        for (int i = 0; i < plan.stages.size(); i++) {
            Stage stage = plan.stages.get(i);
            int wantedGain = plan.gainAfter(i);
            if (stage.paint() instanceof Paint.Light) {
                addLight(stage);
            } else if (i == 0 && plan.startsWithReplace()) {
                addBase(stage, wantedGain);
            } else {
                addBlend(stage, wantedGain, plan.onlyReplaces(i));
            }
        }
        fetchPending();
        if (gain != frameGain) {
            addScale(frameGain * NEUTRAL / gain);
        }
        addFog();
        addStore();
        return new Program(passes, fastPathPlan());
    }

    private SpanPainter.@Nullable Plan fastPathPlan() {
        if (fastPathPaint == null || gain != frameGain || !plan.isOpaqueTwoStage()) {
            return null;
        }
        FogFunction fog = key.coveringFog();
        byte[] fogMap = fog == null ? new byte[0] : maps.fog(fog.rgb, frameGain);
        return new IndexedSpanPainter.Setup(
                fastPathPaint, key.light() == ProgramKey.Light.COLORED, maps, options.effects(), fog, fogMap);
    }

    private void addBase(Stage stage, int wantedGain) {
        if (stage.paint() instanceof Paint.Frames) {
            pending = new QuadPaint(stage, plan.fades, colors, options);
        } else {
            byte white = (byte) maps.white();
            passes.add(context -> Arrays.fill(context.indices, white));
        }
        gain = wantedGain;
        StageColor stageColor = key.stageColor(stage);
        if (!TablePlan.isIdentity(stageColor, wantedGain)) {
            fetchPending();
            passes.add(context -> modulate(context, stageColor, wantedGain, context.indices));
        }
    }

    private void addLight(Stage stage) {
        gain = stage.blend().equals(Blend.MULTIPLY) ? 2 * gain : gain;
        if (key.light() == ProgramKey.Light.AT_VERTICES) {
            fetchPending();
            passes.add(context -> modulate(context, StageColor.VERTEX, 2, context.indices));
            return;
        }
        boolean tinted = key.light() == ProgramKey.Light.COLORED;
        // A tint would move indices out of the swapped range, so the swap must be applied first, not folded into the
        // shade map.
        if (tinted && pending != null && pending.swap() != null) {
            fetchPending();
        }
        QuadPaint paint = pending;
        pending = null;
        Function<ShadeContext, byte[]> shadeMap = shadeMap(paint == null ? null : paint.swap());
        if (tinted) {
            // Build the lazy tint map now, not in the middle of a frame.
            maps.tint();
        }
        if (paint != null && paint.swap() == null && paint.suitsFastPath()) {
            fastPathPaint = paint;
        }
        passes.add(context -> {
            byte[] texels = paint == null ? context.indices : paint.find(context);
            int[] offsets = paint == null ? TableLookups.IDENTITY : context.offsets;
            Lixels lixels = context.light().find(context, Lixels.Kind.INDEXED);
            if (tinted) {
                TableLookups.tintAndShade(context, texels, offsets, lixels, maps);
            } else {
                TableLookups.shade(context, texels, offsets, lixels.light(), shadeMap.apply(context), context.indices);
            }
        });
    }

    private void addBlend(Stage stage, int wantedGain, boolean onlyReplaces) {
        fetchPending();
        QuadPaint paint =
                stage.paint() instanceof Paint.Frames ? new QuadPaint(stage, List.of(), colors, options) : null;
        if (paint == null) {
            byte white = (byte) maps.white();
            passes.add(context -> Arrays.fill(context.stageIndices, white));
        } else {
            passes.add(context -> paint.fetch(context, context.stageIndices));
        }
        if (onlyReplaces) {
            int transparent = colors.palette().transparent();
            passes.add(context ->
                    TableLookups.copyOpaque(context.pixels.count, transparent, context.stageIndices, context.indices));
            return;
        }
        StageColor stageColor = key.stageColor(stage);
        boolean foldsIntoTable = TablePlan.foldsIntoBlendTable(stageColor);
        if (!foldsIntoTable) {
            passes.add(context -> modulate(context, stageColor, 1, context.stageIndices));
        }
        byte[] table = maps.blend(new ColorMaps.BlendKey(
                stage.blend(), foldsIntoTable ? stageColor.grey() : 1, stageColor.alpha(), gain, wantedGain));
        gain = wantedGain;
        passes.add(context -> TableLookups.blend(context.pixels, context.stageIndices, table, context.indices));
    }

    private void addScale(int level) {
        byte[] shadeMap = maps.shade();
        passes.add(context ->
                TableLookups.scale(context.pixels, Math.min(level, Lixels.BRIGHTEST), shadeMap, context.indices));
    }

    private void addFog() {
        FogFunction fog = key.coveringFog();
        if (fog != null) {
            byte[] fogMap = maps.fog(fog.rgb, frameGain);
            passes.add(context -> {
                fog.findSteps(context, context.lixelOffsets);
                TableLookups.shade(
                        context, context.indices, TableLookups.IDENTITY, fog.levels, fogMap, context.indices);
            });
        }
    }

    private void addStore() {
        float opacity = key.material().opacity();
        int transparent = colors.palette().transparent();
        if (opacity < 1) {
            byte[] table =
                    maps.blend(new ColorMaps.BlendKey(Blend.ALPHA, 1f / frameGain, opacity, frameGain, frameGain));
            passes.add(context -> {
                System.arraycopy(context.indices, 0, context.stageIndices, 0, context.pixels.count);
                context.loadIndices(context.indices);
                TableLookups.blend(context.pixels, context.stageIndices, table, context.indices);
            });
        } else if (plan.isCutOut()) {
            passes.add(context -> {
                context.loadIndices(context.stageIndices);
                TableLookups.fillHoles(
                        context.pixels.count, transparent, context.stageIndices, context.indices, context.written);
            });
        } else if (key.writesDepth()) {
            passes.add(context -> Arrays.fill(context.written, 0, context.pixels.count, -1));
        }
        SoftDepth.of(key, options, true).ifPresent(passes::add);
        passes.add(ShadeContext::storeIndices);
        if (key.writesDepth()) {
            passes.add(ShadeContext::storeDepth);
        }
    }

    private void fetchPending() {
        QuadPaint paint = pending;
        if (paint != null) {
            passes.add(context -> paint.fetch(context, context.indices));
        }
        if (paint != null && paint.swap() != null) {
            Function<ShadeContext, byte[]> shadeMap = shadeMap(paint.swap());
            passes.add(
                    context -> TableLookups.scale(context.pixels, NEUTRAL, shadeMap.apply(context), context.indices));
        }
        pending = null;
    }

    private Function<ShadeContext, byte[]> shadeMap(@Nullable PaletteSwap swap) {
        List<byte[]> shadeMaps = swap == null ? List.of(maps.shade()) : maps.swappedShades(swap);
        return context -> shadeMaps.get(swap == null ? 0 : swap.stepAt(context.seconds));
    }

    /** Multiplies indices by a stage's colour times {@code scale}. */
    private void modulate(ShadeContext context, StageColor stageColor, int scale, byte[] indices) {
        Interpolant[] channels = context.channels;
        stageColor.color(context, scale * NEUTRAL, channels);
        if (isOneGrey(channels)) {
            int level = Math.max(0, Math.min(Lixels.BRIGHTEST, Math.round(channels[0].origin)));
            TableLookups.scale(context.pixels, level, maps.shade(), indices);
            return;
        }
        context.kernels.interpolateColors(context.pixels, channels, context.secondTerm);
        TableLookups.gouraud(context.pixels, context.secondTerm, colors.tints(), maps, indices);
    }

    private static boolean isOneGrey(Interpolant[] channels) {
        for (int channel = 0; channel < 3; channel++) {
            if (!channels[channel].isConstant() || channels[channel].origin != channels[0].origin) {
                return false;
            }
        }
        return true;
    }
}
