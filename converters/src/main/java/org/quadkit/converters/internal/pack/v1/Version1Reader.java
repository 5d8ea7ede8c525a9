package org.quadkit.converters.internal.pack.v1;

import com.google.gson.JsonElement;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import org.quadkit.converters.internal.pack.container.Json;
import org.quadkit.converters.internal.pack.container.Node;
import org.quadkit.converters.internal.pack.container.PackInput;
import org.quadkit.converters.internal.pack.content.Manifest;
import org.quadkit.converters.internal.pack.content.PackReader;
import org.quadkit.converters.internal.pack.content.PackSettings;
import org.quadkit.converters.internal.pack.content.PackedAsset;
import org.quadkit.converters.internal.pack.content.PackedScene;
import org.quadkit.converters.internal.scene.World;
import org.quadkit.formats.FormatException;
import org.quadkit.formats.Warnings;
import org.quadkit.formats.archive.Archive;
import org.quadkit.formats.archive.Entry;

/** Reads a pack of version 1, or of a later one that differs only in its scenes. */
public final class Version1Reader implements PackReader {

    private final Archive zip;
    private final ManifestReader manifest;
    private final VariantReader variants;

    public Version1Reader(Archive zip, Node manifest, Schema schema) {
        this.zip = zip;
        this.manifest = new ManifestReader(manifest, schema);
        variants = new VariantReader(zip, this.manifest);
    }

    @Override
    public Manifest manifest() {
        return manifest;
    }

    @Override
    public List<Entry> maps() throws FormatException {
        return manifest.root()
                .list("maps", map -> input().entry(map.at("file")).renamed("maps/" + map.text("name") + ".bsp"));
    }

    @Override
    public List<PackedAsset> assets() throws FormatException {
        return manifest.root().list("assets", asset -> new AssetReader(asset, zip, variants));
    }

    @Override
    public List<Entry> texts() throws FormatException {
        return manifest.root()
                .list("texts", text -> input().entry(text.at("file")).renamed(text.text("name")));
    }

    @Override
    public PackedScene scene(Entry map, PackSettings settings, Warnings warnings) throws FormatException {
        warnOfImportOptions(settings, warnings);
        Node file = input().json(map);
        variants.repeatWarnings(file, map.name(), settings.variant(), warnings);
        return variants.read(file, settings, warnings);
    }

    @Override
    public World outline(Entry map) throws FormatException {
        PackInput input = input();
        Node scene = input.json(input().json(map).at("full"));
        return manifest.schema().scenes().read(scene, WorldReader.textures(scene, input, Warnings.IGNORE), input);
    }

    @Override
    public void forEachScene(Entry map, Warnings damage, Consumer<PackedScene> action) throws FormatException {
        variants.forEach(input().json(map), damage, action);
    }

    private void warnOfImportOptions(PackSettings settings, Warnings warnings) throws FormatException {
        Node made = manifest.storedOptions().at("import");
        for (Map.Entry<String, JsonElement> option :
                StampJson.importing(settings).entrySet()) {
            JsonElement stored = made.at(option.getKey()).json();
            if (!Json.same(stored, option.getValue())) {
                warnings.warn(
                        zip.location(),
                        "the pack was made with "
                                + option.getKey().replaceAll("(?=[A-Z])", " ").toLowerCase(Locale.ROOT) + " " + stored
                                + "; " + option.getValue() + " needs its source, so it is shown as it was made");
            }
        }
    }

    private PackInput input() {
        return new PackInput(zip);
    }
}
