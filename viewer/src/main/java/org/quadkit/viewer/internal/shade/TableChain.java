package org.quadkit.viewer.internal.shade;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.quadkit.converters.internal.color.ColorMaps;
import org.quadkit.converters.internal.color.SceneColors;
import org.quadkit.converters.internal.light.Lixels;
import org.quadkit.converters.internal.scene.AlphaTest;
import org.quadkit.converters.internal.scene.Blend;
import org.quadkit.converters.internal.scene.Paint;
import org.quadkit.converters.internal.scene.PaletteSwap;
import org.quadkit.converters.internal.scene.RgbGen;
import org.quadkit.converters.internal.scene.Stage;
import org.quadkit.converters.internal.scene.Texture;
import org.quadkit.viewer.internal.kernel.Linear;

/**
 * Compiles a material to a chain of colour maps, which keeps every pixel a palette index from texel to frame. Along
 * the chain a palette colour stands for the frame's value times a gain: the frame's own, except before light that will
 * double it.
 */
final class TableChain {
    private static final int NEUTRAL = 4 * ColorMaps.NEUTRAL_LEVEL;

    private final Recipe recipe;
    private final SceneColors colors;
    private final ColorMaps maps;
    private final Look look;
    private final int frameGain;
    private final List<Stage> stages;
    private final List<Crossfade> fades;
    private final List<Step> steps = new ArrayList<>();
    /** A first texture that is not fetched yet, so that the light can read it in the same loop. */
    private @Nullable QuadPaint pending;

    /** The texture that the light reads, if a {@link WallPainter} can. */
    private @Nullable QuadPaint wallPaint;

    private int gain;

    private TableChain(Recipe recipe, SceneColors colors, Look look, int frameGain) {
        this.recipe = recipe;
        this.colors = colors;
        this.maps = colors.maps();
        this.look = look;
        this.frameGain = frameGain;
        Crossfade.Folded folded = recipe.stages(look.effects());
        stages = lightAfterTextures(folded.stages());
        fades = folded.fades();
        gain = frameGain;
    }

    /** The program, unless the material needs something that tables cannot do. */
    static Optional<Program> compile(Recipe recipe, SceneColors colors, Look look, int frameGain) {
        TableChain chain = new TableChain(recipe, colors, look, frameGain);
        return chain.isPossible() && chain.isShort() ? Optional.of(chain.build()) : Optional.empty();
    }

    /** Light that comes first and is then multiplied gives the same when it comes after the factors. */
    private static List<Stage> lightAfterTextures(List<Stage> given) {
        if (given.isEmpty()
                || !isPlainLight(given.get(0))
                || !given.get(0).blend().equals(Blend.REPLACE)) {
            return given;
        }
        Stage light = given.get(0);
        int end = 1;
        while (end < given.size()
                && given.get(end).blend().multiplies()
                && given.get(end).alphaTest() == AlphaTest.NONE) {
            end++;
        }
        List<Stage> stages = new ArrayList<>(given);
        if (end == 1) {
            stages.set(0, light.withPaint(new Paint.White()));
            stages.add(1, light.withBlend(Blend.MULTIPLY));
        } else {
            Stage factor = stages.remove(1);
            stages.set(0, factor.withBlend(Blend.REPLACE).withTests(AlphaTest.NONE, light.writesDepth(), false));
            stages.add(end - 1, light.withBlend(factor.blend()));
        }
        return stages;
    }

    private static boolean isPlainLight(Stage stage) {
        return stage.paint() instanceof Paint.Light
                && stage.rgbGen().equals(RgbGen.WHITE)
                && stage.alphaTest() == AlphaTest.NONE;
    }

    private boolean isPossible() {
        if (stages.stream()
                        .filter(stage -> stage.paint() instanceof Paint.Light)
                        .count()
                > 1) {
            return false;
        }
        for (int i = 0; i < stages.size(); i++) {
            Stage stage = stages.get(i);
            if (i > 0 && isCutOut() && !stage.depthEqual()) {
                return false;
            }
            if (stage.paint() instanceof Paint.Light
                    && !(i > 0 && isPlainLight(stage) && stage.blend().multiplies())) {
                return false;
            }
            if (stage.paint() instanceof Paint.Frames frames && frames.swap() != null && !(i == 0 && startsAfresh())) {
                return false;
            }
            if (stage.blend().readsSourceAlpha() && !hasOneAlpha(stage)) {
                return false;
            }
            if (stage.alphaTest() != AlphaTest.NONE && !canTest(stage, i)) {
                return false;
            }
        }
        return true;
    }

    /**
     * Each map adds its own dither, and a map's error grows in the next. One map besides the light's is clean; past
     * that, true-colour arithmetic is nearer to the game and less grainy.
     */
    private boolean isShort() {
        boolean lit = recipe.material().takesLight();
        int count = (recipe.cover() == null ? 0 : 1) + (recipe.material().opacity() < 1 ? 1 : 0);
        for (int i = 0; i < stages.size(); i++) {
            Tinge tinge = recipe.tinge(stages.get(i));
            if (i == 0 && startsAfresh()) {
                count += isAsItIs(tinge, gainAfter(i)) || tinge.rgbGen() instanceof RgbGen.Vertex ? 0 : 1;
            } else if (!(stages.get(i).paint() instanceof Paint.Light) && !onlyCovers(i)) {
                // Light would magnify the error of a map before it. After it, a glow leaves most pixels as they are.
                boolean fits =
                        !lit || (!isLightAfter(i) && stages.get(i).blend().equals(Blend.ADD));
                count += isInTable(tinge) && fits ? 1 : 2;
            }
        }
        return count <= 1;
    }

    /** Whether a stage puts its own indices in place of those so far, which needs no table. */
    private boolean onlyCovers(int number) {
        Stage stage = stages.get(number);
        return number > 0
                && stage.blend().equals(Blend.REPLACE)
                && !isCutOut()
                && !recipe.material().takesLight()
                && recipe.tinge(stage).grey() * frameGain == 1;
    }

    private boolean isLightAfter(int number) {
        return stages.stream().skip(number + 1L).anyMatch(stage -> stage.paint() instanceof Paint.Light);
    }

    private static boolean isAsItIs(Tinge tinge, int wantedGain) {
        return Math.abs(tinge.grey() * wantedGain - 1) <= 0.01;
    }

    /** The two greys that nearly all stages have are part of their blend table. */
    private static boolean isInTable(Tinge tinge) {
        return tinge.grey() == 1 || tinge.grey() == 0.5f;
    }

    private boolean hasOneAlpha(Stage stage) {
        return recipe.tinge(stage).alpha() != Tinge.VARIES
                && (!(stage.paint() instanceof Paint.Frames frames)
                        || frames.textures().stream().allMatch(Texture::isOpaque));
    }

    private boolean canTest(Stage stage, int number) {
        boolean depthMatters = stage.writesDepth() && recipe.overlay() && !(number == 0 && isCutOut());
        return stage.paint() instanceof Paint.Frames
                && recipe.tinge(stage).alpha() == 1
                && !stage.blend().readsSourceAlpha()
                && !depthMatters;
    }

    private boolean startsAfresh() {
        return !stages.isEmpty() && stages.get(0).blend().equals(Blend.REPLACE);
    }

    /** Whether the first stage's holes run through the whole chain. */
    private boolean isCutOut() {
        return startsAfresh() && stages.get(0).alphaTest() != AlphaTest.NONE;
    }

    private Program build() {
        if (recipe.overlay() || !startsAfresh()) {
            steps.add(Workbench::settle);
        }
        if (!startsAfresh()) {
            steps.add(bench -> bench.loadIndices(bench.indices));
        }
        for (int i = 0; i < stages.size(); i++) {
            Stage stage = stages.get(i);
            int wantedGain = gainAfter(i);
            if (stage.paint() instanceof Paint.Light) {
                addLight(stage);
            } else if (i == 0 && startsAfresh()) {
                addBase(stage, wantedGain);
            } else {
                addBlend(stage, wantedGain, onlyCovers(i));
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

    private WallPainter.@Nullable Plan wallPlan() {
        Mist mist = recipe.cover();
        // Texture and light make one step, fog one, and storing them the last.
        if (wallPaint == null || steps.size() > (mist == null ? 2 : 3) || (mist != null && !mist.isEverywhere())) {
            return null;
        }
        byte[] fogMap = mist == null ? new byte[0] : maps.fog(mist.rgb, frameGain);
        return new WallPainter.Plan(
                wallPaint, recipe.light() == Recipe.Light.COLORED, maps, look.effects(), mist, fogMap);
    }

    /** Light that multiplies once doubles the gain, since the shade map reaches twice as far as its lixels' values. */
    private int gainAfter(int number) {
        boolean doublesLater = stages.stream()
                .skip(number + 1L)
                .anyMatch(stage ->
                        stage.paint() instanceof Paint.Light && stage.blend().equals(Blend.MULTIPLY));
        return doublesLater ? 1 : frameGain;
    }

    private void addBase(Stage stage, int wantedGain) {
        if (stage.paint() instanceof Paint.Frames) {
            pending = new QuadPaint(stage, fades, colors, look);
        } else {
            byte white = (byte) maps.white();
            steps.add(bench -> Arrays.fill(bench.indices, white));
        }
        gain = wantedGain;
        Tinge tinge = recipe.tinge(stage);
        if (!isAsItIs(tinge, wantedGain)) {
            fetchPending();
            steps.add(bench -> modulate(bench, tinge, wantedGain, bench.indices));
        }
    }

    private void addLight(Stage stage) {
        gain = stage.blend().equals(Blend.MULTIPLY) ? 2 * gain : gain;
        if (recipe.light() == Recipe.Light.AT_VERTICES) {
            fetchPending();
            steps.add(bench -> modulate(bench, Tinge.VERTEX, 2, bench.indices));
            return;
        }
        boolean tinted = recipe.light() == Recipe.Light.COLORED;
        // A tint would move indices out of the swapped range, so the swap cannot wait for the light's map then.
        if (tinted && pending != null && pending.swap() != null) {
            fetchPending();
        }
        QuadPaint paint = pending;
        pending = null;
        Function<Workbench, byte[]> shadeMap = shadeMap(paint == null ? null : paint.swap());
        if (tinted) {
            // Made now, and not in the middle of a frame.
            maps.tint();
        }
        if (paint != null && paint.swap() == null && paint.suitsWall()) {
            wallPaint = paint;
        }
        steps.add(bench -> {
            byte[] texels = paint == null ? bench.indices : paint.find(bench);
            int[] places = paint == null ? Lookups.IN_PLACE : bench.places;
            Lixels lixels = bench.light().find(bench, Lixels.Kind.INDEXED);
            if (tinted) {
                Lookups.tintAndShade(bench, texels, places, lixels, maps);
            } else {
                Lookups.shade(bench, texels, places, lixels.light(), shadeMap.apply(bench), bench.indices);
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
            steps.add(bench -> Lookups.cover(bench.pixels.count, transparent, bench.stageIndices, bench.indices));
            return;
        }
        Tinge tinge = recipe.tinge(stage);
        boolean inTable = isInTable(tinge);
        if (!inTable) {
            steps.add(bench -> modulate(bench, tinge, 1, bench.stageIndices));
        }
        byte[] table = maps.blend(
                new ColorMaps.BlendKey(stage.blend(), inTable ? tinge.grey() : 1, tinge.alpha(), gain, wantedGain));
        gain = wantedGain;
        steps.add(bench -> Lookups.blend(bench.pixels, bench.stageIndices, table, bench.indices));
    }

    private void addScale(int level) {
        byte[] shadeMap = maps.shade();
        steps.add(bench -> Lookups.scale(bench.pixels, Math.min(level, Lixels.BRIGHTEST), shadeMap, bench.indices));
    }

    private void addFog() {
        Mist mist = recipe.cover();
        if (mist != null) {
            byte[] fogMap = maps.fog(mist.rgb, frameGain);
            steps.add(bench -> {
                mist.findSteps(bench, bench.lixelPlaces);
                Lookups.shade(bench, bench.indices, Lookups.IN_PLACE, mist.levels, fogMap, bench.indices);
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
                Lookups.blend(bench.pixels, bench.stageIndices, table, bench.indices);
            });
        } else if (isCutOut()) {
            steps.add(bench -> {
                bench.loadIndices(bench.stageIndices);
                Lookups.fillHoles(bench.pixels.count, transparent, bench.stageIndices, bench.indices, bench.written);
            });
        } else if (recipe.writesDepth()) {
            steps.add(bench -> Arrays.fill(bench.written, 0, bench.pixels.count, -1));
        }
        SoftDepth.of(recipe, look, true).ifPresent(steps::add);
        steps.add(Workbench::storeIndices);
        if (recipe.writesDepth()) {
            steps.add(Workbench::storeDepth);
        }
    }

    private void fetchPending() {
        QuadPaint paint = pending;
        if (paint != null) {
            steps.add(bench -> paint.fetch(bench, bench.indices));
        }
        if (paint != null && paint.swap() != null) {
            Function<Workbench, byte[]> shadeMap = shadeMap(paint.swap());
            steps.add(bench -> Lookups.scale(bench.pixels, NEUTRAL, shadeMap.apply(bench), bench.indices));
        }
        pending = null;
    }

    private Function<Workbench, byte[]> shadeMap(@Nullable PaletteSwap swap) {
        List<byte[]> shadeMaps = swap == null ? List.of(maps.shade()) : maps.swappedShades(swap);
        return bench -> shadeMaps.get(swap == null ? 0 : swap.stepAt(bench.seconds));
    }

    /** Multiplies indices by a stage's colour times {@code scale}. */
    private void modulate(Workbench bench, Tinge tinge, int scale, byte[] indices) {
        Linear[] channels = bench.channels;
        tinge.color(bench, scale * NEUTRAL, channels);
        if (isOneGrey(channels)) {
            int level = Math.max(0, Math.min(Lixels.BRIGHTEST, Math.round(channels[0].origin)));
            Lookups.scale(bench.pixels, level, maps.shade(), indices);
            return;
        }
        for (int channel = 0; channel < 3; channel++) {
            bench.kernels.pushChannel(bench.pixels, channels[channel], bench.secondTerm);
        }
        Lookups.gouraud(bench.pixels, bench.secondTerm, colors.tints(), maps, indices);
    }

    private static boolean isOneGrey(Linear[] channels) {
        for (int channel = 0; channel < 3; channel++) {
            if (!channels[channel].isConstant() || channels[channel].origin != channels[0].origin) {
                return false;
            }
        }
        return true;
    }
}
