package org.quadkit.converters.internal.pack;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import com.google.common.base.Ascii;
import com.google.common.base.CharMatcher;
import com.google.common.collect.Lists;
import com.google.common.collect.Streams;
import com.google.gson.JsonElement;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.quadkit.converters.internal.color.StoredColors;
import org.quadkit.converters.internal.importer.preview.AssetPreview;
import org.quadkit.converters.internal.importer.preview.PreviewScene;
import org.quadkit.converters.internal.pack.container.Json;
import org.quadkit.converters.internal.pack.container.Node;
import org.quadkit.converters.internal.pack.container.PackInput;
import org.quadkit.converters.internal.pack.container.PackOutput;
import org.quadkit.converters.internal.pack.content.PackSettings;
import org.quadkit.converters.internal.pack.v1.ColorReader;
import org.quadkit.converters.internal.pack.v1.EmissionReader;
import org.quadkit.converters.internal.pack.v1.WorldReader;
import org.quadkit.converters.internal.scene.Model;
import org.quadkit.converters.internal.scene.ModelInstance;
import org.quadkit.converters.internal.scene.Texture;
import org.quadkit.converters.internal.scene.World;
import org.quadkit.converters.internal.source.MapNames;
import org.quadkit.formats.FormatException;
import org.quadkit.formats.Warnings;
import org.quadkit.formats.archive.Archive;
import org.quadkit.formats.archive.Entry;
import org.quadkit.formats.archive.SearchPath;
import org.quadkit.formats.internal.Endings;
import org.quadkit.formats.internal.Failures;
import org.quadkit.formats.internal.access.ArchiveAccess;

/** An open pack. Thread-safe. */
public final class Pack implements AutoCloseable {
    /** Where a ZIP has its first entry's name. */
    private static final int FIRST_NAME = 30;

    private final Archive zip;
    private final Manifest manifest;
    private final List<Entry> maps = new ArrayList<>();
    /** By their names in lower case. */
    private final Map<String, Node> assets = new LinkedHashMap<>();

    private final List<Entry> entries = new ArrayList<>();
    private final @Nullable String main;

    /** A scene, with the Quadricolor set that the pack has for the options, if it has one. */
    public record Opened(World world, @Nullable StoredColors colors) {}

    private Pack(Archive zip) throws FormatException {
        this.zip = zip;
        manifest = Manifest.read(zip);
        main = manifest.root().optional("main", Node::text);
        var input = new PackInput(zip);
        for (Node map : manifest.root().list("maps", node -> node)) {
            maps.add(input.entry(map.at("file")).renamed("maps/" + map.text("name") + MapNames.ENDING));
        }
        entries.addAll(maps);
        for (Node asset : manifest.root().list("assets", node -> node)) {
            assets.putIfAbsent(key(asset.text("name")), asset);
            entries.add(input.entry(asset.at(asset.has("picture") ? "picture" : "file"))
                    .renamed(asset.text("name")));
        }
        entries.addAll(manifest.root()
                .list("texts", text -> input.entry(text.at("file")).renamed(text.text("name"))));
    }

    /** Whether the file is a pack by its first bytes, or claims to be by its name. */
    public static boolean recognizes(Path file) {
        if (!Files.isRegularFile(file)) {
            return false;
        }
        String mark = PackOutput.MEDIA_TYPE_ENTRY + PackOutput.MEDIA_TYPE;
        try (InputStream in = Files.newInputStream(file)) {
            return Ascii.toLowerCase(file.toString()).endsWith(".qpk")
                    || new String(in.readNBytes(FIRST_NAME + mark.length()), ISO_8859_1).startsWith(mark, FIRST_NAME);
        } catch (IOException e) {
            // Opening it as any other source tells why.
            return false;
        }
    }

    public static Pack open(Path file) throws FormatException {
        Archive zip = Archive.open(file);
        try {
            return new Pack(zip);
        } catch (FormatException e) {
            zip.close();
            throw e;
        }
    }

    public String location() {
        return zip.location();
    }

    /**
     * The maps, models, pictures and texts under their source's names: a picture as a PNG, a text as it was, and the
     * rest as JSON. Closing them closes the pack.
     */
    public SearchPath files() {
        return SearchPath.of(ArchiveAccess.view(zip, entries));
    }

    /** Those of the {@link #files} that are maps. */
    public List<Entry> maps() {
        return Collections.unmodifiableList(maps);
    }

    /** The model or picture that the source was, or else the only thing in the pack. */
    public Optional<String> main() {
        return main == null && maps.isEmpty() && assets.size() == 1
                ? assets.keySet().stream().findFirst()
                : Optional.ofNullable(main);
    }

    /** Opens one of the {@link #maps}. */
    public Opened map(Entry map, PackSettings settings, Warnings warnings) throws FormatException {
        warnOfImport(manifest.options().at("import"), settings, warnings);
        Node file = input().json(map);
        warnAsSourceDid(file, map.name(), settings, warnings);
        return scene(file, settings, warnings);
    }

    /** Opens a model, player, sprite or picture by any name that its source would take; empty if there is none. */
    public Optional<Opened> asset(String name, AssetPreview.Choice choice, PackSettings settings, Warnings warnings)
            throws FormatException {
        Optional<Node> asset = findAsset(name);
        if (asset.isEmpty()) {
            return Optional.empty();
        }
        Node file = input().json(asset.get().at("file"));
        List<Node> skins = file.list("skins", skin -> skin);
        file.require(!skins.isEmpty(), "there is no skin");
        Node skin = skins.get(
                AssetPreview.pick(name, "skin", choice.skin(), file.list("skins", each -> each.text("name")), 0));
        warnAsSourceDid(file, asset.get().text("name"), settings, warnings);
        Opened usual = scene(skin, settings, warnings);
        World world = usual.world;
        skin.require(
                world.modelInstances().size() == 1 && !world.materials().isEmpty(),
                "its scene does not show one thing");
        ModelInstance prop = world.modelInstances().get(0);
        List<String> animations = Lists.transform(prop.model().animations(), Model.Animation::name);
        int animation = AssetPreview.pick(name, "animation", choice.animation(), animations, prop.animation());
        return Optional.of(
                animation == prop.animation() ? usual : new Opened(PreviewScene.playing(world, animation), null));
    }

    /** The error for a name that stands for nothing here. */
    public FormatException nothingNamed(String name) {
        return new FormatException(location(), "no map, model or picture is named '" + name + "'");
    }

    @Override
    public void close() {
        zip.close();
    }

    public Manifest manifest() {
        return manifest;
    }

    PackInput input() {
        return new PackInput(zip);
    }

    Archive zip() {
        return zip;
    }

    Collection<Node> assets() {
        return assets.values();
    }

    Optional<Node> findAsset(String name) {
        String wanted = CharMatcher.is('/').trimTrailingFrom(key(name)).replace(".wad:", ".wad/");
        return Streams.concat(
                        Stream.of(wanted, "models/players/" + wanted),
                        Endings.ALL_PICTURES.list().stream().map(Endings.PICTURES.strip(wanted)::concat),
                        Stream.of("textures/" + wanted + ".wal"),
                        assets.keySet().stream().filter(lump -> lump.endsWith(".wad/" + wanted)))
                .filter(assets::containsKey)
                .findFirst()
                .map(assets::get);
    }

    private Opened scene(Node owner, PackSettings settings, Warnings warnings) throws FormatException {
        return scene(
                owner,
                settings.look(),
                Json.same(manifest.options().at("colors").json(), settings.colors()),
                warnings);
    }

    /** {@code owner} names a scene for each look. */
    Opened scene(Node owner, PackSettings.Look look, boolean wantsColors, Warnings warnings) throws FormatException {
        PackInput input = input();
        Node scene = input.json(owner.at(look.key));
        List<Texture> textures = WorldReader.textures(scene, input, warnings);
        World world = WorldReader.read(scene, textures, input);
        if (owner.has("emission")) {
            world = world.toBuilder()
                    .emission(EmissionReader.read(
                            input.json(owner.at("emission")), world.surfaces().size()))
                    .build();
        }
        // Looks that come to the same share their scene, and so their colours.
        if (!owner.text(look.key).equals(owner.text(manifest.options().text("look")))
                || !owner.has("colors")
                || !wantsColors) {
            return new Opened(world, null);
        }
        try {
            return new Opened(
                    world, ColorReader.read(input.json(owner.at("colors")), world, textures, input, warnings));
        } catch (FormatException e) {
            warnings.warn(zip.location(), Failures.without(zip.location(), e) + "; the Quadricolor set is made again");
            return new Opened(world, null);
        }
    }

    private void warnAsSourceDid(Node file, String name, PackSettings settings, Warnings warnings)
            throws FormatException {
        LoadWarnings.read(file, settings.look(), name, manifest).forEach(warning -> warnings.warn(location(), warning));
    }

    private void warnOfImport(Node made, PackSettings settings, Warnings warnings) throws FormatException {
        for (Map.Entry<String, JsonElement> option : settings.importing().entrySet()) {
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

    private static String key(String name) {
        return Ascii.toLowerCase(name).replace('\\', '/');
    }
}
