package org.quadkit.converters.internal.importer.shader;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.quadkit.converters.internal.importer.common.PictureLoader;
import org.quadkit.converters.internal.scene.Material;
import org.quadkit.converters.internal.scene.Texture;
import org.quadkit.formats.Warnings;
import org.quadkit.formats.archive.SearchPath;
import org.quadkit.formats.image.Images;
import org.quadkit.formats.shader.Shader;
import org.quadkit.formats.shader.ShaderLibrary;

/** Makes materials of shaders that no map surface uses: those of models, and one that is shown alone. One thread only. */
public final class ModelShaders {
    /** The frame gain that these materials are made for. */
    public static final int FRAME_GAIN = Overbright.FRAME_GAIN;

    /** For each shader; a map's models have a few dozen between them. */
    private static final long TEXEL_BUDGET = PictureLoader.USUAL_TEXEL_BUDGET / 8;

    private final SearchPath path;
    private final ShaderLibrary library;
    private final PictureLoader loader;
    private final Map<String, Texture> pictures = new HashMap<>();
    private final MaterialMaker maker;
    private final Map<MaterialKey, Material> made = new HashMap<>();

    /** Warnings about missing pictures go under the name {@code owner}. */
    public ModelShaders(SearchPath path, String owner, Warnings warnings) {
        this.path = path;
        library = Scripts.of(path, Warnings.IGNORE);
        loader = new PictureLoader(path, owner, TEXEL_BUDGET, Images.TgaRows.BOTTOM_UP, warnings);
        maker = new MaterialMaker(new Textures(pictures), owner, warnings);
    }

    /** Whether there is a script or a picture of this name. */
    public boolean has(String name) {
        return !name.isEmpty() && (hasScript(name) || Images.find(path, name).isPresent());
    }

    public boolean hasScript(String name) {
        return script(name).isPresent();
    }

    /** Lit by the instance's light wherever the shader asks for diffuse light. */
    public Material onModel(String name) {
        return material(name, Lighting.MODEL);
    }

    /** As on a wall, with the instance's light in place of the lightmap. */
    public Material onWall(String name) {
        return material(name, Lighting.LIGHTMAP);
    }

    private Optional<Shader> script(String name) {
        return library.find(name);
    }

    private Material material(String name, Lighting lighting) {
        return made.computeIfAbsent(new MaterialKey(name, script(name).orElse(null), lighting, true), materialKey -> {
            pictures.putAll(loader.load(materialKey
                    .pictureNames()
                    .filter(picture -> !pictures.containsKey(picture))
                    .toList()));
            return maker.make(materialKey);
        });
    }
}
