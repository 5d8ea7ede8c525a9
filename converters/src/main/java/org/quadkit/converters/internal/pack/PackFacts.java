package org.quadkit.converters.internal.pack;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Lists;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.quadkit.converters.internal.pack.container.Node;
import org.quadkit.converters.internal.pack.container.PackInput;
import org.quadkit.converters.internal.pack.content.PackSettings;
import org.quadkit.converters.internal.pack.v1.ModelReader;
import org.quadkit.converters.internal.pack.v1.WorldReader;
import org.quadkit.converters.internal.scene.Model;
import org.quadkit.converters.internal.scene.Texture;
import org.quadkit.converters.internal.scene.World;
import org.quadkit.converters.internal.source.MapNames;
import org.quadkit.formats.FormatException;
import org.quadkit.formats.Warnings;
import org.quadkit.formats.archive.Entry;

/** What a pack, or one thing in it, holds: names and values in the order in which to show them. */
public final class PackFacts {
    private PackFacts() {}

    public static Map<String, Object> of(Pack pack) throws FormatException {
        Node manifest = pack.manifest().root();
        Node options = pack.manifest().options();
        Map<String, Object> sources = new LinkedHashMap<>();
        for (Node source : manifest.at("madeFrom").list("sources", node -> node)) {
            sources.put(source.text("name"), source.text("sha256"));
        }
        return ImmutableMap.<String, Object>builder()
                .put("version", pack.manifest().version())
                .put("madeBy", manifest.text("madeBy"))
                .put("maps", names(manifest, "maps"))
                .put("assets", names(manifest, "assets"))
                .put("texts", names(manifest, "texts"))
                .put("look", options.text("look"))
                .put("palette", options.at("colors").text("palette"))
                .put("quantizer", options.at("colors").text("quantizer"))
                .put("patchError", options.at("import").finite("patchError"))
                .put("sources", sources)
                .put("leftOut", manifest.list("leftOut", file -> file.text("name") + " (" + file.text("reason") + ")"))
                .put("failures", pack.manifest().failures())
                .put("warnings", pack.manifest().warnings())
                .buildOrThrow();
    }

    /** Empty if no map, model or picture has the name. */
    public static Optional<Map<String, Object>> of(Pack pack, String name) throws FormatException {
        Optional<Entry> map = MapNames.find(pack.maps(), name);
        if (map.isPresent()) {
            return Optional.of(ofMap(pack.input().json(map.get()), pack.input()));
        }
        Optional<Node> asset = pack.findAsset(name);
        return asset.isPresent() ? Optional.of(ofAsset(asset.get(), pack.input())) : Optional.empty();
    }

    private static Map<String, Object> ofMap(Node file, PackInput input) throws FormatException {
        Node scene = input.json(file.at(PackSettings.Look.FULL.key));
        World world = WorldReader.read(scene, WorldReader.textures(scene, input, Warnings.IGNORE), input);
        Map<String, Object> facts = new LinkedHashMap<>(ImmutableMap.of("kind", "map"));
        world.entities().stream()
                .limit(1)
                .flatMap(entity -> entity.pairs().stream())
                .filter(pair -> pair.key().equals("message"))
                .forEach(pair -> facts.put("title", pair.value()));
        facts.put("surfaces", world.surfaces().size());
        facts.put("materials", world.materials().size());
        facts.put("leaves", world.visibility().leaves().size());
        facts.put("entities", world.entities().size());
        facts.put("props", world.modelInstances().size());
        facts.put("textureNames", world.textures().map(Texture::name).distinct().toList());
        return facts;
    }

    private static Map<String, Object> ofAsset(Node asset, PackInput input) throws FormatException {
        Node file = input.json(asset.at("file"));
        Node scene = input.json(items(file, "skins").get(0).at(PackSettings.Look.FULL.key));
        if (asset.has("picture")) {
            Node texture = Lists.reverse(items(scene, "textures")).get(0);
            return ImmutableMap.of(
                    "kind", asset.text("kind"),
                    "width", texture.whole("width", 1, Texture.MAX_SIDE),
                    "height", texture.whole("height", 1, Texture.MAX_SIDE),
                    "indexed", texture.has("indices"));
        }
        Model model = ModelReader.model(input.json(items(scene, "models").get(0)), input);
        return ImmutableMap.of(
                "kind",
                asset.text("kind"),
                "triangles",
                model.parts().stream()
                        .mapToInt(part -> part.mesh().polygonCount())
                        .sum(),
                "skins",
                items(file, "skins").size(),
                "skinNames",
                names(file, "skins"),
                "animationNames",
                model.animations().stream().map(Model.Animation::name).toList());
    }

    /** At least one. */
    private static List<Node> items(Node owner, String key) throws FormatException {
        List<Node> items = owner.list(key, node -> node);
        owner.at(key).require(!items.isEmpty(), "the list is empty");
        return items;
    }

    private static List<String> names(Node owner, String key) throws FormatException {
        return owner.list(key, item -> item.text("name"));
    }
}
