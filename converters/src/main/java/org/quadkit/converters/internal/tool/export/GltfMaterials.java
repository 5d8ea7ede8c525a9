package org.quadkit.converters.internal.tool.export;

import static org.quadkit.converters.internal.tool.export.Glb.object;

import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.quadkit.converters.internal.scene.Texture;

/** Writes materials as glTF materials, with their pictures. */
final class GltfMaterials {
    private static final int NEAREST = 9728;
    private static final int LINEAR = 9729;
    private static final int TRILINEAR = 9987;
    private static final int CLAMP = 33071;
    private static final int REPEAT = 10497;

    private final Glb glb;
    private final Map<ExportMaterial, Integer> materials = new HashMap<>();
    private final Map<Texture, Integer> images = new HashMap<>();
    private final Map<Integer, Integer> imageOfView = new HashMap<>();

    GltfMaterials(Glb glb) {
        this.glb = glb;
    }

    int number(ExportMaterial exportMaterial) throws IOException {
        Integer number = materials.get(exportMaterial);
        if (number == null) {
            number = glb.share("materials", material(exportMaterial));
            materials.put(exportMaterial, number);
        }
        return number;
    }

    private Map<String, Object> material(ExportMaterial exportMaterial) throws IOException {
        String alphaMode = switch (exportMaterial.cover()) {
            case OPAQUE -> "OPAQUE";
            case CUT_OUT -> "MASK";
            case BLENDED, ADDED -> "BLEND";
        };
        Map<String, Object> base = object(
                "baseColorTexture", texture(exportMaterial.color(), exportMaterial.sharp(), 0), "metallicFactor", 0);
        Map<String, Object> material = object(
                "name",
                exportMaterial.name(),
                "pbrMetallicRoughness",
                base,
                "alphaMode",
                alphaMode,
                "doubleSided",
                exportMaterial.twoSided());
        Map<String, Object> extras =
                exportMaterial.cover() == ExportMaterial.Cover.ADDED ? object("additive", true) : object();
        Texture glow = exportMaterial.glow();
        if (glow != null) {
            material.putAll(object(
                    "emissiveTexture",
                    texture(Colors.opaque(glow), exportMaterial.sharp(), 0),
                    "emissiveFactor",
                    List.of(1, 1, 1)));
        }
        ExportMaterial.Page page = exportMaterial.lightmap();
        if (page != null) {
            material.put("occlusionTexture", texture(page.picture(), false, 1));
            extras.put("lightmapScale", page.scale());
        }
        // The games' dark textures would look grey under even a rough highlight.
        Map<String, Object> shading = exportMaterial.unlit()
                ? glb.extension("KHR_materials_unlit", object())
                : glb.extension("KHR_materials_specular", object("specularFactor", 0));
        material.putAll(object("extensions", shading, "extras", extras));
        return material;
    }

    private Map<String, Object> texture(Texture texture, boolean sharp, int coordinates) throws IOException {
        int wrap = texture.tiles() ? REPEAT : CLAMP;
        int sampler = glb.share(
                "samplers",
                object(
                        "magFilter",
                        sharp ? NEAREST : LINEAR,
                        "minFilter",
                        texture.mipmapped() ? TRILINEAR : LINEAR,
                        "wrapS",
                        wrap,
                        "wrapT",
                        wrap));
        return object(
                "index",
                glb.share("textures", object("sampler", sampler, "source", image(texture))),
                "texCoord",
                coordinates);
    }

    private int image(Texture texture) throws IOException {
        Integer number = images.get(texture);
        if (number == null) {
            number = imageOfView.computeIfAbsent(
                    glb.image(Colors.png(texture)),
                    view -> glb.add(
                            "images", object("name", texture.name(), "mimeType", "image/png", "bufferView", view)));
            images.put(texture, number);
        }
        return number;
    }
}
