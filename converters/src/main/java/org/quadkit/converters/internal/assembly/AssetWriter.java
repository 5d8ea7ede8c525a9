package org.quadkit.converters.internal.assembly;

import com.google.common.base.Ascii;
import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.quadkit.converters.internal.color.SceneColors;
import org.quadkit.converters.internal.importer.preview.AssetPreview;
import org.quadkit.converters.internal.pack.content.AssetKind;
import org.quadkit.converters.internal.pack.content.Variant;
import org.quadkit.converters.internal.pack.write.PackBuilder;
import org.quadkit.converters.internal.scene.World;
import org.quadkit.formats.FormatException;
import org.quadkit.formats.Warnings;
import org.quadkit.formats.archive.Archive;
import org.quadkit.formats.archive.Entry;
import org.quadkit.formats.image.PictureFormat;

/** Writes a pack's models, sprites and pictures, each in all its skins. */
final class AssetWriter {
    /** They are loaded side by side, and held until all are written. */
    static final int AT_ONCE = 2 * Runtime.getRuntime().availableProcessors();

    private final PackWriter.Job job;
    private final Omissions omissions;
    private final PackBuilder pack;
    private final Warnings warnings;

    /** A model or picture in each of its skins, or why it cannot be read. */
    private record Loaded(
            Inventory.Asset asset,
            List<PackBuilder.Skin> skins,
            LoadWarnings warnings,
            @Nullable FormatException fault) {}

    AssetWriter(PackWriter.Job job, Omissions omissions, PackBuilder pack, Warnings warnings) {
        this.job = job;
        this.omissions = omissions;
        this.pack = pack;
        this.warnings = warnings;
    }

    void add(List<Inventory.Asset> some) {
        addAssets(some.stream().filter(asset -> !asset.isWad()).toList());
        some.stream().filter(Inventory.Asset::isWad).forEach(this::addWad);
    }

    private void addWad(Inventory.Asset wad) {
        try (Archive archive = open(wad.file())) {
            Lists.partition(pictures(wad.name(), archive), AT_ONCE).forEach(this::addAssets);
        } catch (FormatException e) {
            omissions.fail(wad.name(), e);
        }
    }

    /** The lumps that a damaged WAD has lost are failures. */
    private Archive open(Entry wad) throws FormatException {
        return Archive.open(wad, new Warnings() {
            @Override
            public void warn(String file, String message) {
                warnings.warn(file, message);
            }

            @Override
            public void warnOfLoss(String file, String message) {
                omissions.lose(file, message);
            }
        });
    }

    private List<Inventory.Asset> pictures(String wadName, Archive wad) {
        List<Inventory.Asset> pictures = new ArrayList<>();
        for (Entry lump : wad.entries()) {
            String name = wadName + "/" + lump.name();
            try {
                if (!wad.find(lump.name()).equals(Optional.of(lump))) {
                    omissions.leaveOut(name, "an earlier lump of the same name hides it");
                } else if (PictureFormat.of(lump).isEmpty()) {
                    omissions.leaveOut(name, "it is no picture");
                } else {
                    pictures.add(new Inventory.Asset(name, AssetKind.PICTURE, lump, false));
                }
            } catch (FormatException e) {
                omissions.fail(name, e);
            }
        }
        return pictures;
    }

    private void addAssets(List<Inventory.Asset> some) {
        for (Loaded loaded : some.parallelStream().map(this::load).toList()) {
            try {
                write(loaded);
            } catch (FormatException e) {
                omissions.fail(loaded.asset.name(), e);
            }
        }
    }

    private Loaded load(Inventory.Asset asset) {
        var kept = new LoadWarnings(job.provenance(), warnings);
        try {
            // Only the 8-bit games' models have replacement skins.
            boolean hasPlainVariant = asset.kind() == AssetKind.MODEL
                    && !Ascii.toLowerCase(asset.name()).endsWith(".md3");
            List<AssetPreview.SkinVariant> usual = dressed(
                    asset,
                    false,
                    hasPlainVariant ? kept.of(Variant.FULL, Variant.NO_MODELS) : kept.of(Variant.values()));
            List<AssetPreview.SkinVariant> plain =
                    hasPlainVariant ? dressed(asset, true, kept.of(Variant.PLAIN)) : usual;
            return new Loaded(
                    asset,
                    IntStream.range(0, usual.size())
                            .mapToObj(skin ->
                                    skin(usual.get(skin), plain.get(skin).world()))
                            .toList(),
                    kept,
                    null);
        } catch (FormatException e) {
            return new Loaded(asset, List.of(), kept, e);
        }
    }

    private PackBuilder.Skin skin(AssetPreview.SkinVariant usual, World plain) {
        // A map's Quadricolor set covers the assets that it shows, so sets of their own would double the pack.
        SceneColors colors = job.maps().isEmpty() ? job.settings().colorsOf(chosen(usual.world(), plain)) : null;
        return new PackBuilder.Skin(usual.name(), usual.world(), plain, colors);
    }

    private World chosen(World usual, World plain) {
        return job.settings().variant() == Variant.PLAIN ? plain : usual;
    }

    private List<AssetPreview.SkinVariant> dressed(Inventory.Asset asset, boolean plain, Warnings listener)
            throws FormatException {
        boolean player = asset.kind() == AssetKind.PLAYER;
        return AssetPreview.inEverySkin(job.files(), asset.name(), asset.file(), player, plain, listener);
    }

    private void write(Loaded loaded) throws FormatException {
        if (loaded.fault != null) {
            throw loaded.fault;
        }
        pack.addAsset(loaded.asset.name(), loaded.asset.kind(), loaded.skins, loaded.warnings.byVariant());
    }
}
