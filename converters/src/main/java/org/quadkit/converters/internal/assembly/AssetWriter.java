package org.quadkit.converters.internal.assembly;

import com.google.common.base.Ascii;
import com.google.common.collect.Lists;
import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.quadkit.converters.internal.color.SceneColors;
import org.quadkit.converters.internal.importer.preview.AssetPreview;
import org.quadkit.converters.internal.pack.LoadWarnings;
import org.quadkit.converters.internal.pack.container.Json;
import org.quadkit.converters.internal.pack.container.PackOutput;
import org.quadkit.converters.internal.pack.content.PackSettings.Look;
import org.quadkit.converters.internal.pack.write.ColorWriter;
import org.quadkit.converters.internal.pack.write.TextureWriter;
import org.quadkit.converters.internal.pack.write.WorldWriter;
import org.quadkit.converters.internal.scene.Texture;
import org.quadkit.converters.internal.scene.World;
import org.quadkit.formats.FormatException;
import org.quadkit.formats.Warnings;
import org.quadkit.formats.archive.Archive;

/** Writes a pack's models, sprites and pictures, each in all its skins. */
final class AssetWriter {
    /** They are loaded side by side, and held until all are written. */
    static final int AT_ONCE = 2 * Runtime.getRuntime().availableProcessors();

    /** The items for the manifest. */
    final List<JsonObject> assets = new ArrayList<>();

    private final PackWriter.Job job;
    private final Inventory inventory;
    private final PackOutput pack;
    private final Warnings warnings;

    /** A model or picture in each of its skins, or why it cannot be read. */
    private record Loaded(
            Inventory.Asset asset,
            List<Skin> skins,
            LoadWarnings warnings,
            @Nullable FormatException fault) {}

    /** {@code colors} are those of the look in the options, if they are to be kept. */
    private record Skin(
            String name, World usual, World plain, @Nullable SceneColors colors) {}

    AssetWriter(PackWriter.Job job, Inventory inventory, PackOutput pack, Warnings warnings) {
        this.job = job;
        this.inventory = inventory;
        this.pack = pack;
        this.warnings = warnings;
    }

    void add(List<Inventory.Asset> some) {
        addAssets(some.stream()
                .filter(asset -> asset.kind() != Inventory.Kind.WAD)
                .toList());
        some.stream().filter(asset -> asset.kind() == Inventory.Kind.WAD).forEach(this::addWad);
    }

    private void addWad(Inventory.Asset wad) {
        try (Archive archive = inventory.open(wad)) {
            Lists.partition(inventory.lumps(wad, archive), AT_ONCE).forEach(this::addAssets);
        } catch (FormatException e) {
            inventory.fail(wad.name(), e);
        }
    }

    private void addAssets(List<Inventory.Asset> some) {
        for (Loaded loaded : some.parallelStream().map(this::load).toList()) {
            try {
                assets.add(write(loaded));
            } catch (FormatException e) {
                inventory.fail(loaded.asset.name(), e);
            }
        }
    }

    private Loaded load(Inventory.Asset asset) {
        var kept = new LoadWarnings(job.provenance(), warnings);
        try {
            // Only the 8-bit games' models have replacement skins.
            boolean hasTwoLooks = asset.kind() == Inventory.Kind.MODEL
                    && !Ascii.toLowerCase(asset.name()).endsWith(".md3");
            List<AssetPreview.Dressed> usual =
                    dressed(asset, false, hasTwoLooks ? kept.of(Look.FULL, Look.NO_MODELS) : kept.of(Look.values()));
            List<AssetPreview.Dressed> plain = hasTwoLooks ? dressed(asset, true, kept.of(Look.PLAIN)) : usual;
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

    private Skin skin(AssetPreview.Dressed usual, World plain) {
        // Beside maps, whose sets hold what they show, the assets' would double the pack.
        SceneColors colors = job.maps().isEmpty() ? job.settings().colorsOf(chosen(usual.world(), plain)) : null;
        return new Skin(usual.name(), usual.world(), plain, colors);
    }

    private World chosen(World usual, World plain) {
        return job.settings().look() == Look.PLAIN ? plain : usual;
    }

    private List<AssetPreview.Dressed> dressed(Inventory.Asset asset, boolean plain, Warnings listener)
            throws FormatException {
        boolean player = asset.kind() == Inventory.Kind.PLAYER;
        return AssetPreview.inEverySkin(job.files(), asset.name(), asset.file(), player, plain, listener);
    }

    private JsonObject write(Loaded loaded) throws FormatException {
        if (loaded.fault != null) {
            throw loaded.fault;
        }
        var scenes = new WorldWriter(pack);
        var skins = new JsonArray();
        for (Skin skin : loaded.skins) {
            skins.add(write(skin, scenes));
        }
        String picture = null;
        if (loaded.asset.kind() == Inventory.Kind.PICTURE) {
            Texture texture =
                    Lists.reverse(loaded.skins.get(0).usual.textures().toList()).get(0);
            picture = TextureWriter.truest(texture, scenes.texture(texture));
        }
        return Json.object()
                .put("name", loaded.asset.name())
                .put("kind", loaded.asset.kind().word)
                .put(
                        "file",
                        pack.json(
                                "assets",
                                Json.object()
                                        .put("skins", skins)
                                        .put(LoadWarnings.KEY, loaded.warnings.json())
                                        .build()))
                .put("picture", picture)
                .build();
    }

    private JsonObject write(Skin skin, WorldWriter scenes) throws FormatException {
        String usual = scenes.write(skin.usual, 0);
        JsonObject json = Json.object()
                .put("name", skin.name)
                .put(Look.FULL.key, usual)
                .put(Look.NO_MODELS.key, usual)
                .put(Look.PLAIN.key, skin.plain.equals(skin.usual) ? usual : scenes.write(skin.plain, 0))
                .build();
        if (skin.colors != null) {
            World world = chosen(skin.usual, skin.plain);
            json.addProperty("colors", new ColorWriter(world, skin.colors, job.settings(), scenes, pack).write(false));
        }
        return json;
    }
}
