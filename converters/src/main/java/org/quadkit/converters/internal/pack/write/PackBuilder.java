package org.quadkit.converters.internal.pack.write;

import com.google.common.base.Ascii;
import com.google.common.collect.Lists;
import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.quadkit.converters.internal.color.SceneColors;
import org.quadkit.converters.internal.pack.Release;
import org.quadkit.converters.internal.pack.container.Json;
import org.quadkit.converters.internal.pack.container.PackHeader;
import org.quadkit.converters.internal.pack.container.PackOutput;
import org.quadkit.converters.internal.pack.content.AssetKind;
import org.quadkit.converters.internal.pack.content.Manifest;
import org.quadkit.converters.internal.pack.content.PackSettings;
import org.quadkit.converters.internal.pack.content.Stamp;
import org.quadkit.converters.internal.pack.content.Variant;
import org.quadkit.converters.internal.pack.v1.StampJson;
import org.quadkit.converters.internal.pack.v1.Words;
import org.quadkit.converters.internal.pack.v2.Version2;
import org.quadkit.converters.internal.scene.Texture;
import org.quadkit.converters.internal.scene.World;
import org.quadkit.formats.FormatException;
import org.quadkit.formats.archive.Entry;

/** Streams maps, assets and texts into a pack, and ends it with the manifest. A failure to write may be unchecked. */
public final class PackBuilder implements AutoCloseable {
    private static final int MAX_TEXT_NAME = 64;

    private final PackOutput pack;
    private final PackSettings settings;
    private final List<JsonObject> maps = new ArrayList<>();
    private final List<JsonObject> assets = new ArrayList<>();
    private final List<JsonObject> texts = new ArrayList<>();

    /**
     * The preview scenes of an asset in one skin.
     *
     * @param colors those of the variant in the settings, if they are to be stored
     */
    public record Skin(
            String name, World usual, World plain, @Nullable SceneColors colors) {}

    /**
     * What a conversion left out and said, with no path of this machine in it.
     *
     * @param lackedMemory whether something is missing that a larger heap would let in
     */
    public record Log(
            List<Manifest.LeftOut> leftOut, List<String> failures, List<String> warnings, boolean lackedMemory) {}

    public PackBuilder(OutputStream out, PackSettings settings) throws IOException {
        this.pack = new PackOutput(out);
        this.settings = settings;
    }

    /** The map is listed once it is passed to {@link #addMap}. */
    public MapVariantWriter beginMap() {
        return new MapVariantWriter(pack, settings);
    }

    /** {@code warnings} are those from loading it, by variant. */
    public void addMap(String name, MapVariantWriter variants, Map<Variant, Set<String>> warnings) {
        maps.add(variants.finish(name, json(warnings)));
    }

    /** {@code warnings} are those from loading it, by variant. */
    public void addAsset(String name, AssetKind kind, List<Skin> skins, Map<Variant, Set<String>> warnings)
            throws FormatException {
        var scenes = new WorldWriter(pack);
        var written = new JsonArray();
        for (Skin skin : skins) {
            written.add(write(skin, scenes));
        }
        String picture = null;
        if (kind == AssetKind.PICTURE) {
            Texture texture =
                    Lists.reverse(skins.get(0).usual.textures().toList()).get(0);
            picture = TextureWriter.bestPng(texture, scenes.texture(texture));
        }
        JsonObject file = Json.object()
                .put("skins", written)
                .put("warnings", json(warnings))
                .build();
        assets.add(Json.object()
                .put("name", name)
                .put("kind", Words.of(Words.ASSET_KINDS, kind))
                .put("file", pack.json("assets", file))
                .put("picture", picture)
                .build());
    }

    public void addText(Entry text) throws FormatException {
        byte[] content = text.read();
        String leaf = text.name().replaceAll("(?s).*[/\\\\]", "").replaceAll("[^\\w.-]|\\.$", "_");
        String file =
                "texts/" + PackOutput.key(content) + "-" + leaf.substring(Math.max(0, leaf.length() - MAX_TEXT_NAME));
        texts.add(Json.object()
                .put("name", text.storedName())
                .put("file", pack.add(Ascii.toLowerCase(file), () -> content))
                .build());
    }

    public int mapCount() {
        return maps.size();
    }

    public int assetCount() {
        return assets.size();
    }

    /** Waits for the files that are being encoded, which frees the scenes that they come from. */
    public void flush() {
        pack.drain();
    }

    /**
     * Writes the manifest, which states that the checksum of every file of the source was verified.
     *
     * @param main the model or picture that the source is, if it is one
     */
    public void finish(Stamp stamp, @Nullable String main, Log log) throws IOException {
        pack.finish(PackHeader.begin(Version2.SCHEMA.version())
                .put("madeBy", "Quadkit " + Release.version())
                .put("madeFrom", StampJson.of(stamp))
                .put("main", main)
                .put("maps", maps)
                .put("assets", assets)
                .put("texts", texts)
                .put("leftOut", Json.array(log.leftOut, PackBuilder::json))
                .put("sourceVerified", true)
                .put("lackedMemory", log.lackedMemory ? true : null)
                .put("failures", log.failures)
                .put("warnings", log.warnings)
                .build());
    }

    /** Leaves the stream open. */
    @Override
    public void close() {
        pack.close();
    }

    private JsonObject write(Skin skin, WorldWriter scenes) throws FormatException {
        String usual = scenes.write(skin.usual, 0);
        Json json = Json.object()
                .put("name", skin.name)
                .put("full", usual)
                .put("noModels", usual)
                .put("plain", skin.plain.equals(skin.usual) ? usual : scenes.write(skin.plain, 0));
        if (skin.colors != null) {
            World world = settings.variant() == Variant.PLAIN ? skin.plain : skin.usual;
            json.put("colors", new ColorWriter(world, skin.colors, settings, scenes, pack).write(false));
        }
        return json.build();
    }

    private static JsonObject json(Manifest.LeftOut file) {
        return Json.object()
                .put("name", file.name())
                .put("reason", file.reason())
                .build();
    }

    /** Null if there is no warning. */
    private static @Nullable JsonObject json(Map<Variant, Set<String>> warnings) {
        Json json = Json.object();
        Words.VARIANTS.forEach((word, variant) -> json.put(word, warnings.getOrDefault(variant, Set.of())));
        return warnings.values().stream().allMatch(Set::isEmpty) ? null : json.build();
    }
}
