package org.quadkit.converters.internal.assembly;

import com.google.common.collect.Lists;
import java.util.List;
import java.util.Optional;
import org.quadkit.converters.internal.importer.preview.AssetPreview;
import org.quadkit.converters.internal.importer.preview.PreviewScene;
import org.quadkit.converters.internal.pack.Pack;
import org.quadkit.converters.internal.pack.content.PackSettings;
import org.quadkit.converters.internal.pack.content.PackedAsset;
import org.quadkit.converters.internal.pack.content.PackedScene;
import org.quadkit.converters.internal.scene.Model;
import org.quadkit.converters.internal.scene.ModelInstance;
import org.quadkit.formats.FormatException;
import org.quadkit.formats.Warnings;

/** Opens the preview of a pack's model, player, sprite or picture, as {@link AssetPreview} makes that of a source's. */
public final class PackedPreview {
    private PackedPreview() {}

    /** Empty if no asset has the name. */
    public static Optional<PackedScene> load(
            Pack pack, String name, AssetPreview.Choice choice, PackSettings settings, Warnings warnings)
            throws FormatException {
        Optional<PackedAsset> asset = pack.findAsset(name);
        if (asset.isEmpty()) {
            return Optional.empty();
        }
        int skin = AssetPreview.pick(name, "skin", choice.skin(), asset.get().skinNames(), 0);
        PackedScene stored = asset.get().scene(skin, settings, warnings);
        ModelInstance shown = stored.world().modelInstances().get(0);
        List<String> animations = Lists.transform(shown.model().animations(), Model.Animation::name);
        int animation = AssetPreview.pick(name, "animation", choice.animation(), animations, shown.animation());
        return Optional.of(
                animation == shown.animation()
                        ? stored
                        : new PackedScene(PreviewScene.playing(stored.world(), animation)));
    }
}
