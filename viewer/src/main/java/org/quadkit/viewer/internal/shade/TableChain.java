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
 * Compiles a material to a chain of colour maps, which keeps every pixel a palette index from texel to frame. Along
 * the chain a palette colour stands for the frame's value times a gain: the frame's own, except before light that will
 * double it.
 */
final class TableChain {
    private static final int NEUTRAL = 4 * ColorMaps.NEUTRAL_LEVEL;

    private final ProgramKey recipe;
    private final SceneColors colors;
    private final ColorMaps maps;
    private final ShadingOptions look;
    private final int frameGain;
    private final TablePlan plan;
    private final List<ShadePass> steps = new ArrayList<>();
    /** A first texture that is not fetched yet, so that the light can read it in the same loop. */
    private @Nullable QuadPaint pending;

    /** The texture that the light reads, if a {@link LightmappedSpanPainter} can. */
    private @Nullable QuadPaint wallPaint;

    private int gain;

    private TableChain(ProgramKey recipe, TablePlan plan, SceneColors colors, ShadingOptions look, int frameGain) {
        this.recipe = recipe;
        this.colors = colors;
        this.maps = colors.maps();
        this.look = look;
        this.frameGain = frameGain;
        this.plan = plan;
        gain = frameGain;
    }

    /** The program, unless the material needs something that tables cannot do. */
    static Optional<Program> compile(ProgramKey recipe, SceneColors colors, ShadingOptions look, int frameGain) {
        var plan = new TablePlan(recipe, look.effects(), frameGain);
        return plan.suitsTables()
                ? Optional.of(new TableChain(recipe, plan, colors, look, frameGain).build())
                : Optional.empty();
    }

    private Program build() {
        if (recipe.overlay() || !plan.startsAfresh()) {
            steps.add(ShadeContext::settle);
        }
        if (!plan.startsAfresh()) {
            steps.add(bench -> bench.loadIndices(bench.indices));
        }
        for (int i = 0; i < plan.stages.size(); i++) {
            Stage stage = plan.stages.get(i);
            int wantedGain = plan.gainAfter(i);
            if (stage.paint() instanceof Paint.Light) {
                addLight(stage);
            } else if (i == 0 && plan.startsAfresh()) {
                addBase(stage, wantedGain);
            } else {
                addBlend(stage, wantedGain, plan.onlyCovers(i));
            }
        }
        fetchPending();
        if (gain != frameGain) {
            addScale(frameGain * NEUTRAL / gain);
        }
        addFog();
        addStore();
        return new Program(steps, wallPlan());
    }

    private LightmappedSpanPainter.@Nullable Plan wallPlan() {
        if (wallPaint == null || gain != frameGain || !plan.isSolidPair()) {
            return null;
        }
        FogFunction mist = recipe.cover();
        byte[] fogMap = mist == null ? new byte[0] : maps.fog(mist.rgb, frameGain);
        return new LightmappedSpanPainter.Plan(
                wallPaint, recipe.light() == ProgramKey.Light.COLORED, maps, look.effects(), mist, fogMap);
    }

    private void addBase(Stage stage, int wantedGain) {
        if (stage.paint() instanceof Paint.Frames) {
            pending = new QuadPaint(stage, plan.fades, colors, look);
        } else {
            byte white = (byte) maps.white();
            steps.add(bench -> Arrays.fill(bench.indices, white));
        }
        gain = wantedGain;
        StageColor tinge = recipe.tinge(stage);
        if (!TablePlan.isAsItIs(tinge, wantedGain)) {
            fetchPending();
            steps.add(bench -> modulate(bench, tinge, wantedGain, bench.indices));
        }
    }

    private void addLight(Stage stage) {
        gain = stage.blend().equals(Blend.MULTIPLY) ? 2 * gain : gain;
        if (recipe.light() == ProgramKey.Light.AT_VERTICES) {
            fetchPending();
            steps.add(bench -> modulate(bench, StageColor.VERTEX, 2, bench.indices));
            return;
        }
        boolean tinted = recipe.light() == ProgramKey.Light.COLORED;
        // A tint would move indices out of the swapped range, so the swap cannot wait for the light's map then.
        if (tinted && pending != null && pending.swap() != null) {
            fetchPending();
        }
        QuadPaint paint = pending;
        pending = null;
        Function<ShadeContext, byte[]> shadeMap = shadeMap(paint == null ? null : paint.swap());
        if (tinted) {
            // Made now, and not in the middle of a frame.
            maps.tint();
        }
        if (paint != null && paint.swap() == null && paint.suitsWall()) {
            wallPaint = paint;
        }
        steps.add(bench -> {
            byte[] texels = paint == null ? bench.indices : paint.find(bench);
            int[] places = paint == null ? TableLookups.IN_PLACE : bench.places;
            Lixels lixels = bench.light().find(bench, Lixels.Kind.INDEXED);
            if (tinted) {
                TableLookups.tintAndShade(bench, texels, places, lixels, maps);
            } else {
                TableLookups.shade(bench, texels, places, lixels.light(), shadeMap.apply(bench), bench.indices);
            }
        });
    }

    private void addBlend(Stage stage, int wantedGain, boolean onlyCovers) {
        fetchPending();
        QuadPaint paint = stage.paint() instanceof Paint.Frames ? new QuadPaint(stage, List.of(), colors, look) : null;
        if (paint == null) {
            byte white = (byte) maps.white();
            steps.add(bench -> Arrays.fill(bench.stageIndices, white));
        } else {
            steps.add(bench -> paint.fetch(bench, bench.stageIndices));
        }
        if (onlyCovers) {
            int transparent = colors.palette().transparent();
            steps.add(bench -> TableLookups.cover(bench.pixels.count, transparent, bench.stageIndices, bench.indices));
            return;
        }
        StageColor tinge = recipe.tinge(stage);
        boolean inTable = TablePlan.isInTable(tinge);
        if (!inTable) {
            steps.add(bench -> modulate(bench, tinge, 1, bench.stageIndices));
        }
        byte[] table = maps.blend(
                new ColorMaps.BlendKey(stage.blend(), inTable ? tinge.grey() : 1, tinge.alpha(), gain, wantedGain));
        gain = wantedGain;
        steps.add(bench -> TableLookups.blend(bench.pixels, bench.stageIndices, table, bench.indices));
    }

    private void addScale(int level) {
        byte[] shadeMap = maps.shade();
        steps.add(
                bench -> TableLookups.scale(bench.pixels, Math.min(level, Lixels.BRIGHTEST), shadeMap, bench.indices));
    }

    private void addFog() {
        FogFunction mist = recipe.cover();
        if (mist != null) {
            byte[] fogMap = maps.fog(mist.rgb, frameGain);
            steps.add(bench -> {
                mist.findSteps(bench, bench.lixelPlaces);
                TableLookups.shade(bench, bench.indices, TableLookups.IN_PLACE, mist.levels, fogMap, bench.indices);
            });
        }
    }

    private void addStore() {
        float opacity = recipe.material().opacity();
        int transparent = colors.palette().transparent();
        if (opacity < 1) {
            byte[] table =
                    maps.blend(new ColorMaps.BlendKey(Blend.ALPHA, 1f / frameGain, opacity, frameGain, frameGain));
            steps.add(bench -> {
                System.arraycopy(bench.indices, 0, bench.stageIndices, 0, bench.pixels.count);
                bench.loadIndices(bench.indices);
                TableLookups.blend(bench.pixels, bench.stageIndices, table, bench.indices);
            });
        } else if (plan.isCutOut()) {
            steps.add(bench -> {
                bench.loadIndices(bench.stageIndices);
                TableLookups.fillHoles(
                        bench.pixels.count, transparent, bench.stageIndices, bench.indices, bench.written);
            });
        } else if (recipe.writesDepth()) {
            steps.add(bench -> Arrays.fill(bench.written, 0, bench.pixels.count, -1));
        }
        SoftDepth.of(recipe, look, true).ifPresent(steps::add);
        steps.add(ShadeContext::storeIndices);
        if (recipe.writesDepth()) {
            steps.add(ShadeContext::storeDepth);
        }
    }

    private void fetchPending() {
        QuadPaint paint = pending;
        if (paint != null) {
            steps.add(bench -> paint.fetch(bench, bench.indices));
        }
        if (paint != null && paint.swap() != null) {
            Function<ShadeContext, byte[]> shadeMap = shadeMap(paint.swap());
            steps.add(bench -> TableLookups.scale(bench.pixels, NEUTRAL, shadeMap.apply(bench), bench.indices));
        }
        pending = null;
    }

    private Function<ShadeContext, byte[]> shadeMap(@Nullable PaletteSwap swap) {
        List<byte[]> shadeMaps = swap == null ? List.of(maps.shade()) : maps.swappedShades(swap);
        return bench -> shadeMaps.get(swap == null ? 0 : swap.stepAt(bench.seconds));
    }

    /** Multiplies indices by a stage's colour times {@code scale}. */
    private void modulate(ShadeContext bench, StageColor tinge, int scale, byte[] indices) {
        Interpolant[] channels = bench.channels;
        tinge.color(bench, scale * NEUTRAL, channels);
        if (isOneGrey(channels)) {
            int level = Math.max(0, Math.min(Lixels.BRIGHTEST, Math.round(channels[0].origin)));
            TableLookups.scale(bench.pixels, level, maps.shade(), indices);
            return;
        }
        for (int channel = 0; channel < 3; channel++) {
            bench.kernels.pushChannel(bench.pixels, channels[channel], bench.secondTerm);
        }
        TableLookups.gouraud(bench.pixels, bench.secondTerm, colors.tints(), maps, indices);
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
