package org.quadkit.converters.internal.importer.bsp;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.quadkit.converters.internal.scene.AlphaGen;
import org.quadkit.converters.internal.scene.AlphaTest;
import org.quadkit.converters.internal.scene.Blend;
import org.quadkit.converters.internal.scene.Material;
import org.quadkit.converters.internal.scene.Paint;
import org.quadkit.converters.internal.scene.RgbGen;
import org.quadkit.converters.internal.scene.Stage;
import org.quadkit.converters.internal.scene.Texture;

/** The glows of textures, and the stage that shows them. */
public final class GlowMaps {
    /** For the frames of an animation that have no glow. */
    private final Texture dark = Texture.tiling("no glow", 1, 1, new int[] {0xff000000});

    private final Map<Texture, Texture> glows = new HashMap<>();

    /** Notes that {@code texture} was made of {@code replacement}, and returns it. */
    public Texture note(Texture texture, Replacement replacement) {
        replacement
                .glow()
                .ifPresent(glow -> glows.put(texture, glow.texture(texture.name() + "_glow", texture.tiles(), true)));
        return texture;
    }

    /** Adds the glow of a material's first stage after its light. An unlit one has its full colour already. */
    public Material addTo(Material material, int frameGain) {
        List<Stage> stages = material.stages();
        if (stages.stream().noneMatch(stage -> stage.paint() instanceof Paint.Light)
                || !(stages.get(0).paint() instanceof Paint.Frames frames)
                || frames.textures().stream().noneMatch(glows::containsKey)) {
            return material;
        }
        Stage base = stages.get(0);
        List<Texture> textures = frames.textures().stream()
                .map(frame -> glows.getOrDefault(frame, dark))
                .toList();
        Stage glow = base.withPaint(new Paint.Frames(textures, frames.perSecond()))
                .withBlend(Blend.ADD)
                .withColor(RgbGen.grey(1f / frameGain), AlphaGen.OPAQUE)
                .withTests(AlphaTest.NONE, false, base.alphaTest() != AlphaTest.NONE);
        return material.withStages(
                Stream.concat(stages.stream(), Stream.of(glow)).toList());
    }
}
