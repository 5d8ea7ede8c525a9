package org.quadkit.converters.internal.pack.v1;

import com.google.common.collect.Lists;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.quadkit.converters.internal.pack.container.Node;
import org.quadkit.converters.internal.pack.container.PackInput;
import org.quadkit.converters.internal.pack.content.PackSettings;
import org.quadkit.converters.internal.pack.content.PackedAsset;
import org.quadkit.converters.internal.pack.content.PackedScene;
import org.quadkit.converters.internal.scene.Model;
import org.quadkit.formats.FormatException;
import org.quadkit.formats.Warnings;
import org.quadkit.formats.archive.Archive;
import org.quadkit.formats.archive.Entry;

/** Reads one of the manifest's assets. */
final class AssetReader implements PackedAsset {
    private final Node item;
    private final Archive zip;
    private final VariantReader variants;
    private final String name;
    private final Entry entry;

    AssetReader(Node item, Archive zip, VariantReader variants) throws FormatException {
        this.item = item;
        this.zip = zip;
        this.variants = variants;
        name = item.text("name");
        entry = new PackInput(zip)
                .entry(item.at(item.has("picture") ? "picture" : "file"))
                .renamed(name);
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public Entry entry() {
        return entry;
    }

    @Override
    public String kind() throws FormatException {
        return item.text("kind");
    }

    @Override
    public List<String> skinNames() throws FormatException {
        Node file = file();
        List<String> names = file.list("skins", skin -> skin.text("name"));
        file.require(!names.isEmpty(), "there is no skin");
        return names;
    }

    @Override
    public Optional<Picture> picture() throws FormatException {
        if (!item.has("picture")) {
            return Optional.empty();
        }
        // The textures of the backdrop come first.
        Node texture = Lists.reverse(nonEmptyList(firstScene(new PackInput(zip)), "textures"))
                .get(0);
        return Optional.of(new Picture(
                texture.whole("width", 1, TextureReader.MAX_SIDE),
                texture.whole("height", 1, TextureReader.MAX_SIDE),
                texture.has("indices")));
    }

    @Override
    public Model model() throws FormatException {
        var input = new PackInput(zip);
        return ModelReader.model(
                input.json(nonEmptyList(firstScene(input), "models").get(0)), input);
    }

    @Override
    public PackedScene scene(int skin, PackSettings settings, Warnings warnings) throws FormatException {
        Node file = file();
        Node chosen = file.list("skins", each -> each).get(skin);
        variants.repeatWarnings(file, name, settings.variant(), warnings);
        PackedScene scene = variants.read(chosen, settings, warnings);
        chosen.require(
                scene.world().modelInstances().size() == 1
                        && !scene.world().materials().isEmpty(),
                "its scene does not show one thing");
        return scene;
    }

    @Override
    public void forEachScene(Warnings damage, Consumer<PackedScene> action) throws FormatException {
        for (Node skin : file().list("skins", each -> each)) {
            variants.forEach(skin, damage, action);
        }
    }

    private Node file() throws FormatException {
        return new PackInput(zip).json(item.at("file"));
    }

    private Node firstScene(PackInput input) throws FormatException {
        return input.json(nonEmptyList(file(), "skins").get(0).at("full"));
    }

    private static List<Node> nonEmptyList(Node owner, String key) throws FormatException {
        List<Node> items = owner.list(key, node -> node);
        owner.at(key).require(!items.isEmpty(), "the list is empty");
        return items;
    }
}
