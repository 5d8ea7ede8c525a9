package org.quadkit.viewer.internal.shade;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.quadkit.converters.internal.scene.AlphaTest;
import org.quadkit.converters.internal.scene.Blend;
import org.quadkit.converters.internal.scene.Material;
import org.quadkit.converters.internal.scene.Paint;
import org.quadkit.converters.internal.scene.Stage;
import org.quadkit.converters.internal.scene.Texture;

/**
 * Splits a texture's fullbright texels off into an additive stage, for programs that have no fullbright palette
 * indices.
 */
final class FullbrightStage {
    private record Parts(Texture lit, Texture unlit) {}

    private final Map<Texture, Parts> parts = new ConcurrentHashMap<>();

    Material separate(Material material) {
        List<Stage> stages = material.stages();
        if (stages.stream().noneMatch(stage -> stage.paint() instanceof Paint.Light)
                || !(stages.get(0).paint() instanceof Paint.Frames frames)
                || frames.textures().stream().noneMatch(Texture::hasUnlit)) {
            return material;
        }
        Stage base = stages.get(0);
        List<Stage> separated = new ArrayList<>(stages);
        separated.set(0, base.withPaint(part(frames, Parts::lit)));
        separated.add(base.withPaint(part(frames, Parts::unlit))
                .withBlend(Blend.ADD)
                .withTests(AlphaTest.NONE, false, base.alphaTest() != AlphaTest.NONE));
        return material.withStages(separated);
    }

    private Paint part(Paint.Frames frames, Function<Parts, Texture> choice) {
        List<Texture> textures = frames.textures().stream()
                .map(texture -> parts.computeIfAbsent(texture, key -> new Parts(only(key, false), only(key, true))))
                .map(choice)
                .toList();
        return new Paint.Frames(textures, frames.perSecond());
    }

    private static Texture only(Texture texture, boolean unlit) {
        int[] argb = new int[texture.argb().length];
        Arrays.setAll(argb, i -> texture.isUnlit(i) == unlit ? texture.argb()[i] : texture.argb()[i] & 0xff000000);
        return new Texture(
                texture.name(), texture.width(), texture.height(), argb, null, texture.tiles(), texture.mipmapped());
    }
}
