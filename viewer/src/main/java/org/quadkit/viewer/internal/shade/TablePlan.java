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

    private final ProgramKey key;
    private final int frameGain;

    TablePlan(ProgramKey key, Effects effects, int frameGain) {
        this.key = key;
        this.frameGain = frameGain;
        Crossfade.Folded folded = key.stages(effects);
        stages = lightAfterTextures(folded.stages());
        fades = folded.fades();
    }

    boolean suitsTables() {
        return isPossible() && hasFewLookups();
    }

    /** Whether it is two opaque stages with no alpha test and at most global fog, as the fast path requires. */
    boolean isOpaqueTwoStage() {
        FogFunction fog = key.coveringFog();
        return stages.size() == 2
                && !key.overlay()
                && !isCutOut()
                && key.material().opacity() == 1
                && (fog == null || fog.isGlobal());
    }

    /** Whether it begins with a texture as it is, with no holes, and light that multiplies it. */
    boolean startsWithTextureTimesLight() {
        return stages.size() >= 2
                && startsWithReplace()
                && !isCutOut()
                && stages.get(0).paint() instanceof Paint.Frames frames
                && frames.swap() == null
                && key.stageColor(stages.get(0)).grey() == 1
                && isPlainLight(stages.get(1))
                && stages.get(1).blend().multiplies();
    }

    /**
     * Moves a leading lightmap stage after the stages that multiply it. Multiplication commutes, and the shade map
     * needs the texel first.
     */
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
            if (stage.paint() instanceof Paint.Frames frames
                    && frames.swap() != null
                    && !(i == 0 && startsWithReplace())) {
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
     * Each lookup adds dither noise and quantization error, which the next one amplifies. One lookup besides the
     * light's looks clean; with more, true-colour arithmetic is closer to the game and less grainy.
     */
    private boolean hasFewLookups() {
        boolean lit = key.material().takesLight();
        int count = (key.coveringFog() == null ? 0 : 1) + (key.material().opacity() < 1 ? 1 : 0);
        for (int i = 0; i < stages.size(); i++) {
            StageColor stageColor = key.stageColor(stages.get(i));
            if (i == 0 && startsWithReplace()) {
                count += isIdentity(stageColor, gainAfter(i)) || stageColor.rgbGen() instanceof RgbGen.Vertex ? 0 : 1;
            } else if (!(stages.get(i).paint() instanceof Paint.Light) && !onlyReplaces(i)) {
                // Lighting would amplify the error of a lookup before it. After it, an additive glow leaves most pixels
                // unchanged.
                boolean fits =
                        !lit || (!isLightAfter(i) && stages.get(i).blend().equals(Blend.ADD));
                count += foldsIntoBlendTable(stageColor) && fits ? 1 : 2;
            }
        }
        return count <= 1;
    }

    /** Whether a stage puts its own indices in place of those so far, which needs no table. */
    boolean onlyReplaces(int number) {
        Stage stage = stages.get(number);
        return number > 0
                && stage.blend().equals(Blend.REPLACE)
                && !isCutOut()
                && !key.material().takesLight()
                && key.stageColor(stage).grey() * frameGain == 1;
    }

    private boolean isLightAfter(int number) {
        return stages.stream().skip(number + 1L).anyMatch(stage -> stage.paint() instanceof Paint.Light);
    }

    static boolean isIdentity(StageColor stageColor, int wantedGain) {
        return Math.abs(stageColor.grey() * wantedGain - 1) <= 0.01;
    }

    /**
     * Whether the stage's colour is one of the two common greys, full and half, which are baked into its blend table.
     */
    static boolean foldsIntoBlendTable(StageColor stageColor) {
        return stageColor.grey() == 1 || stageColor.grey() == 0.5f;
    }

    private boolean hasOneAlpha(Stage stage) {
        return key.stageColor(stage).alpha() != StageColor.VARIES
                && (!(stage.paint() instanceof Paint.Frames frames)
                        || frames.textures().stream().allMatch(Texture::isOpaque));
    }

    private boolean canTest(Stage stage, int number) {
        boolean depthMatters = stage.writesDepth() && key.overlay() && !(number == 0 && isCutOut());
        return stage.paint() instanceof Paint.Frames
                && key.stageColor(stage).alpha() == 1
                && !stage.blend().readsSourceAlpha()
                && !depthMatters;
    }

    boolean startsWithReplace() {
        return !stages.isEmpty() && stages.get(0).blend().equals(Blend.REPLACE);
    }

    /** Whether the first stage is alpha-tested, so that its holes apply to the whole chain. */
    boolean isCutOut() {
        return startsWithReplace() && stages.get(0).alphaTest() != AlphaTest.NONE;
    }

    /**
     * The gain wanted after a stage. It is 1 before a lightmap that simply multiplies, because the shade map's
     * overbright range will double it.
     */
    int gainAfter(int number) {
        boolean doublesLater = stages.stream()
                .skip(number + 1L)
                .anyMatch(stage ->
                        stage.paint() instanceof Paint.Light && stage.blend().equals(Blend.MULTIPLY));
        return doublesLater ? 1 : frameGain;
    }
}
