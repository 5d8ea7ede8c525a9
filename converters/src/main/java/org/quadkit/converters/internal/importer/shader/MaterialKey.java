package org.quadkit.converters.internal.importer.shader;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.quadkit.formats.shader.Shader;
import org.quadkit.formats.shader.ShaderStage;
import org.quadkit.formats.shader.ShaderStage.Source;

/**
 * All that decides a surface's material.
 *
 * @param name the shader's, as the map spells it
 * @param script its definition, if there is one
 * @param onEntity whether the surface is part of a brush entity
 */
public record MaterialKey(String name, @Nullable Shader script, Lighting lighting, boolean onEntity) {
    /** The script, unless it gives nothing to draw; then the picture of that name stands in. */
    @Nullable
    Shader usableScript() {
        return script != null && isUsable(script) ? script : null;
    }

    public static boolean isUsable(Shader shader) {
        return !shader.stages().isEmpty() || shader.sky().isPresent() || shader.isFog();
    }

    /** The engine stops at a stage without an image. */
    static List<ShaderStage> drawnStages(Shader shader) {
        return shader.stages().stream()
                .takeWhile(stage -> stage.source() != Source.Named.NONE)
                .toList();
    }

    Stream<String> pictureNames() {
        Shader shader = usableScript();
        if (shader == null) {
            return Stream.of(name);
        }
        Stream<String> inStages = drawnStages(shader).stream()
                .flatMap(stage ->
                        stage.source() instanceof Source.Images images ? images.names().stream() : Stream.empty());
        Shader.SkyParms sky = shader.sky().orElse(null);
        return sky == null
                ? inStages
                : Stream.concat(
                        inStages,
                        Stream.of(sky.outerBox(), sky.innerBox())
                                .flatMap(Optional::stream)
                                .flatMap(box -> Textures.faceNames(box).stream()));
    }
}
