package org.quadkit.converters.internal.importer.shader;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.quadkit.converters.internal.scene.Surface;
import org.quadkit.converters.internal.scene.Texture;
import org.quadkit.formats.shader.Shader;
import org.quadkit.formats.shader.ShaderStage;
import org.quadkit.formats.shader.ShaderStage.Source;

/**
 * All that decides a surface's material.
 *
 * @param name the shader's, as the map spells it
 * @param script its definition, if there is one
 * @param onEntity whether the surface is part of a brush entity
 * @param lightPage the surface's whole page of light, if the script {@link #movesLight}
 * @param skyFog for a sky, the fog volume that the surface lies in: each has a material, and so a sky, of its own
 */
public record MaterialKey(
        String name,
        @Nullable Shader script,
        Lighting lighting,
        boolean onEntity,
        @Nullable Texture lightPage,
        int skyFog) {
    private static final Pattern LIGHT_PICTURE = Pattern.compile("(?i)(.*[/\\\\])?lm_\\d+(\\.\\w+)?");

    MaterialKey(String name, @Nullable Shader script, Lighting lighting, boolean onEntity) {
        this(name, script, lighting, onEntity, null, Surface.NO_FOG);
    }

    /** Whether it draws {@code $lightmap} elsewhere than at the surface's own place, as q3map2's light styles do. */
    public static boolean movesLight(Shader shader) {
        return drawnStages(shader).stream()
                .anyMatch(stage -> stage.source() == Source.Named.LIGHTMAP && !isAtOwnLight(stage));
    }

    /** The page that q3map2 has written to a file and named in place of {@code $lightmap}, if it has. */
    public static Optional<String> lightPicture(Shader shader) {
        return lightPictureStage(shader)
                .map(stage -> ((Source.Images) stage.source()).names().get(0));
    }

    static boolean isAtOwnLight(ShaderStage stage) {
        return stage.coordinates() == ShaderStage.Coordinates.Named.LIGHTMAP
                && stage.modifiers().isEmpty();
    }

    /** Whether the stage's picture has been loaded as the surface's lightmap. */
    boolean isLightPicture(ShaderStage stage) {
        return lighting == Lighting.PICTURE
                && script != null
                && lightPictureStage(script).equals(Optional.of(stage));
    }

    private static Optional<ShaderStage> lightPictureStage(Shader shader) {
        List<ShaderStage> stages = drawnStages(shader);
        if (shader.sky().isPresent() || stages.stream().anyMatch(stage -> stage.source() == Source.Named.LIGHTMAP)) {
            return Optional.empty();
        }
        return stages.stream()
                .filter(stage -> isAtOwnLight(stage)
                        && stage.source() instanceof Source.Images images
                        && images.names().size() == 1
                        && LIGHT_PICTURE.matcher(images.names().get(0)).matches())
                .findFirst();
    }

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
                .filter(stage -> !isLightPicture(stage))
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
