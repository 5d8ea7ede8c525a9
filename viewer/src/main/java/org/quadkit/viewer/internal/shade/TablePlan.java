package org.quadkit.viewer.internal.shade;

import java.util.ArrayList;
import java.util.List;
import org.quadkit.converters.internal.scene.AlphaTest;
import org.quadkit.converters.internal.scene.Blend;
import org.quadkit.converters.internal.scene.Paint;
import org.quadkit.converters.internal.scene.RgbGen;
import org.quadkit.converters.internal.scene.Stage;
import org.quadkit.converters.internal.scene.Texture;
import org.quadkit.viewer.internal.effect.Effects;

/** A material's stages in the order that a {@link TableChain} takes them, and whether colour maps can do them well. */
final class TablePlan {
    final List<Stage> stages;
    final List<Crossfade> fades;

    private final ProgramKey recipe;
    private final int frameGain;

    TablePlan(ProgramKey recipe, Effects effects, int frameGain) {
        this.recipe = recipe;
        this.frameGain = frameGain;
        Crossfade.Folded folded = recipe.stages(effects);
        stages = lightAfterTextures(folded.stages());
        fades = folded.fades();
    }

    boolean suitsTables() {
        return isPossible() && isShort();
    }

    /** Whether there is nothing to two stages but themselves and haze: no holes, and nothing that shows through. */
    boolean isSolidPair() {
        FogFunction mist = recipe.cover();
        return stages.size() == 2
                && !recipe.overlay()
                && !isCutOut()
                && recipe.material().opacity() == 1
                && (mist == null || mist.isEverywhere());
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
            StageColor tinge = recipe.tinge(stages.get(i));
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
    boolean onlyCovers(int number) {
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

    static boolean isAsItIs(StageColor tinge, int wantedGain) {
        return Math.abs(tinge.grey() * wantedGain - 1) <= 0.01;
    }

    /** The two greys that nearly all stages have are part of their blend table. */
    static boolean isInTable(StageColor tinge) {
        return tinge.grey() == 1 || tinge.grey() == 0.5f;
    }

    private boolean hasOneAlpha(Stage stage) {
        return recipe.tinge(stage).alpha() != StageColor.VARIES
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

    boolean startsAfresh() {
        return !stages.isEmpty() && stages.get(0).blend().equals(Blend.REPLACE);
    }

    /** Whether the first stage's holes run through the whole chain. */
    boolean isCutOut() {
        return startsAfresh() && stages.get(0).alphaTest() != AlphaTest.NONE;
    }

    /** Light that multiplies once doubles the gain, since the shade map reaches twice as far as its lixels' values. */
    int gainAfter(int number) {
        boolean doublesLater = stages.stream()
                .skip(number + 1L)
                .anyMatch(stage ->
                        stage.paint() instanceof Paint.Light && stage.blend().equals(Blend.MULTIPLY));
        return doublesLater ? 1 : frameGain;
    }
}
