package org.quadkit.converters.internal.tool.info;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.quadkit.converters.internal.importer.GameText;
import org.quadkit.converters.internal.pack.Pack;
import org.quadkit.converters.internal.pack.content.Manifest;
import org.quadkit.converters.internal.pack.content.PackedAsset;
import org.quadkit.converters.internal.scene.Model;
import org.quadkit.converters.internal.scene.Texture;
import org.quadkit.converters.internal.scene.World;
import org.quadkit.converters.internal.source.MapNames;
import org.quadkit.formats.FormatException;
import org.quadkit.formats.archive.Entry;

/** Summarizes a pack, or one map or asset in it. */
final class PackSummaries {
    private PackSummaries() {}

    static Summary of(Pack pack, @Nullable String name) throws FormatException {
        return new Summary("QPK", "a Quadkit pack", name == null ? whole(pack.manifest()) : named(pack, name));
    }

    private static Contents whole(Manifest manifest) throws FormatException {
        return new Contents.WholePack(
                manifest.version(),
                manifest.madeBy(),
                manifest.mapNames(),
                manifest.assetNames(),
                manifest.textNames(),
                manifest.options(),
                manifest.sources(),
                manifest.leftOut(),
                manifest.failures(),
                manifest.warnings());
    }

    private static Contents named(Pack pack, String name) throws FormatException {
        Optional<Entry> map = MapNames.find(pack.maps(), name);
        return map.isPresent()
                ? map(pack.outline(map.get()))
                : asset(pack.findAsset(name).orElseThrow(() -> pack.nothingNamed(name)));
    }

    private static Contents map(World world) {
        Optional<String> title = GameText.title(world);
        return new Contents.PackedMap(
                title.orElse(null),
                world.surfaces().size(),
                world.materials().size(),
                world.visibility().leaves().size(),
                world.entities().size(),
                world.modelInstances().size(),
                world.textures().map(Texture::name).distinct().toList());
    }

    private static Contents asset(PackedAsset asset) throws FormatException {
        PackedAsset.Picture picture = asset.picture().orElse(null);
        if (picture != null) {
            return new Contents.PackedImage(asset.kind(), picture.width(), picture.height(), picture.indexed());
        }
        Model model = asset.model();
        return new Contents.PackedModel(
                asset.kind(),
                model.parts().stream()
                        .mapToInt(part -> part.mesh().polygonCount())
                        .sum(),
                asset.skinNames(),
                model.animations().stream().map(Model.Animation::name).toList());
    }
}
