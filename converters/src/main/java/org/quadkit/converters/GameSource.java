package org.quadkit.converters;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.quadkit.converters.internal.pack.Pack;
import org.quadkit.converters.internal.pack.PackWriter;
import org.quadkit.converters.internal.pack.Provenance;
import org.quadkit.converters.internal.props.Exhibit;
import org.quadkit.converters.internal.props.Furnisher;
import org.quadkit.converters.internal.scene.World;
import org.quadkit.converters.internal.source.Layout;
import org.quadkit.converters.internal.source.LooseAsset;
import org.quadkit.converters.internal.source.MapFormat;
import org.quadkit.converters.internal.source.MapNames;
import org.quadkit.formats.FormatException;
import org.quadkit.formats.Warnings;
import org.quadkit.formats.archive.Archive;
import org.quadkit.formats.archive.Entry;
import org.quadkit.formats.archive.SearchPath;

/**
 * The way from files to scenes. A scene needs nothing of its source once it is loaded. Thread-safe.
 *
 * <pre>{@code
 * try (GameSource source = GameSource.open(Path.of("quake/id1"), Warnings.IGNORE)) {
 *     Scene scene = source.load("e1m1", SceneOptions.defaults());
 * }
 * }</pre>
 */
public final class GameSource implements AutoCloseable {
    private final String location;
    private final List<Entry> ownMaps;
    private final List<Archive> own;
    private final SearchPath files;
    private final Warnings warnings;
    /** The name of the model or picture that the source is, if it is one. */
    private final Optional<String> ownAsset;

    private final List<String> openingWarnings;
    private final @Nullable Pack pack;

    private GameSource(
            String location,
            Layout layout,
            Optional<String> ownAsset,
            Warnings warnings,
            List<String> openingWarnings,
            @Nullable Pack pack) {
        this.location = location;
        this.ownMaps = layout.maps();
        this.own = layout.own();
        this.ownAsset = ownAsset;
        this.files = layout.files();
        this.warnings = warnings;
        this.openingWarnings = openingWarnings;
        this.pack = pack;
    }

    /**
     * Opens a game folder, the install folder above one, a folder of maps, an archive, a {@code .qpk} pack, or a loose map, model, player or picture. Whichever it
     * is, the game in which it lies is searched below it. Faults that are worked around, now or in {@link #load}, go
     * to {@code warnings}.
     */
    public static GameSource open(Path source, Warnings warnings) throws FormatException {
        return open(source, List.of(), warnings);
    }

    /** As {@link #open(Path, Warnings)}, with more game folders or archives below, the strongest first. */
    public static GameSource open(Path source, List<Path> bases, Warnings warnings) throws FormatException {
        if (Pack.recognizes(source)) {
            if (!bases.isEmpty()) {
                warnings.warn(
                        source.toString(), "a pack takes nothing from other game data, so the bases are not used");
            }
            return of(Pack.open(source), warnings);
        }
        List<String> told = Collections.synchronizedList(new ArrayList<>());
        Warnings noting = (file, message) -> {
            told.add(file + ": " + message);
            warnings.warn(file, message);
        };
        Optional<LooseAsset> asset = LooseAsset.of(source, noting);
        Layout top = asset.isPresent() ? asset.get().layout() : Layout.of(source, noting);
        var layout = new Layout(top.maps(), Layout.overBases(top.files(), bases, noting), top.own());
        return new GameSource(source.toString(), layout, asset.map(LooseAsset::name), warnings, told, null);
    }

    /** Takes over an open archive that needs no game around it. */
    public static GameSource of(Archive archive, Warnings warnings) {
        Layout layout = Layout.of(archive, warnings);
        return new GameSource(archive.location(), layout, Optional.empty(), warnings, List.of(), null);
    }

    private static GameSource of(Pack pack, Warnings warnings) {
        var layout = new Layout(pack.maps(), pack.files(), List.of());
        return new GameSource(pack.location(), layout, pack.main(), warnings, List.of(), pack);
    }

    /** The names of the maps in the source itself, sorted, without {@code maps/} and {@code .bsp}. */
    public List<String> maps() {
        return names(ownMaps);
    }

    /** No API: whether {@link #load(SceneOptions)} has just one thing to load. */
    public boolean isSingle() {
        return ownAsset.isPresent() || ownMaps.size() == 1;
    }

    /** No API: the names of the files in the source itself. */
    public Stream<String> fileNames() {
        return (pack != null ? files.archives() : own)
                .stream().flatMap(archive -> archive.entries().stream()).map(Entry::name);
    }

    /** Loads the model or picture that the source is, or its only map; if it has several, the error lists them. */
    public Scene load(SceneOptions options) throws FormatException {
        if (ownAsset.isPresent()) {
            return exhibit(ownAsset.get(), options)
                    .orElseThrow(() -> new FormatException(location, "cannot be opened"));
        }
        if (ownMaps.size() == 1) {
            return load(ownMaps.get(0), options);
        }
        throw new FormatException(
                location,
                ownMaps.isEmpty()
                        ? "holds no map"
                        : "holds " + ownMaps.size() + " maps; name one of " + MapNames.listed(maps()));
    }

    /**
     * Loads a map of the source or of the game below it. The name may be in any case, with or without {@code maps/}
     * and {@code .bsp}; if there is no such map, it may name a model, a player's folder, a sprite, a picture, a WAD's
     * entry or a shader, to be shown alone. Failing that, the error lists the near names.
     */
    public Scene load(String name, SceneOptions options) throws FormatException {
        Optional<Entry> elsewhere = MapNames.outsideMaps(files, name);
        if (elsewhere.isPresent()) {
            return load(elsewhere.get(), options);
        }
        List<Entry> allMaps = files.entries("maps", MapNames.ENDING);
        Optional<Entry> map = findMap(name, allMaps);
        return map.isPresent()
                ? load(map.get(), options)
                : exhibit(name, options).orElseThrow(() -> noSuchMap(name, allMaps));
    }

    /** The folders and archive files that are searched, for a program that watches them. */
    public List<Path> places() {
        return files.archives().stream()
                .map(archive -> new File(archive.location()))
                .filter(File::exists)
                .map(File::toPath)
                .toList();
    }

    @Override
    public void close() {
        files.close();
    }

    /** The work of putting the named maps in a pack, or with no name the whole source. */
    PackWriter.Job packing(List<String> names, SceneOptions options) throws FormatException {
        if (pack != null) {
            throw new FormatException(location, "is a pack already; convert the files that it was made from");
        }
        List<Entry> allMaps = files.entries("maps", MapNames.ENDING);
        Map<String, Entry> maps = new TreeMap<>();
        for (String name : names) {
            Entry map = findMap(name, allMaps).orElseThrow(() -> noSuchMap(name, allMaps));
            maps.put(map.name(), map);
        }
        if (names.isEmpty()) {
            ownMaps.forEach(map -> maps.put(map.name(), map));
        }
        return new PackWriter.Job(
                location,
                files,
                new Provenance(own, files),
                List.copyOf(maps.values()),
                names.isEmpty(),
                ownAsset.orElse(null),
                openingWarnings,
                options.forPack());
    }

    private Optional<Entry> findMap(String name, List<Entry> allMaps) {
        return MapNames.find(ownMaps, name).or(() -> MapNames.find(allMaps, name));
    }

    private Scene load(Entry map, SceneOptions options) throws FormatException {
        if (!options.exhibit().equals(Exhibit.Choice.USUAL)) {
            warnings.warn(map.location(), "a map has no animation or skin to choose");
        }
        if (pack != null) {
            return Scene.ofPacked(pack.map(map, options.forPack(), warnings), true, options);
        }
        World world = options.showsModels()
                ? Furnisher.load(map, files, options.importing(), warnings)
                : MapFormat.of(map).load(map, files, options.importing(), warnings);
        return Scene.of(world, options);
    }

    private Optional<Scene> exhibit(String name, SceneOptions options) throws FormatException {
        if (pack != null) {
            return pack.asset(name, options.exhibit(), options.forPack(), warnings)
                    .map(opened -> Scene.ofPacked(opened, false, options));
        }
        return Exhibit.load(files, name, options.exhibit(), options.importing().plain(), warnings)
                .map(world -> Scene.ofExhibit(world, options));
    }

    private FormatException noSuchMap(String name, List<Entry> allMaps) {
        List<String> near = MapNames.near(
                names(Stream.concat(ownMaps.stream(), allMaps.stream()).toList()), name);
        if (near.isEmpty()) {
            near = Exhibit.near(files, name);
        }
        String help = !near.isEmpty()
                ? "did you mean " + MapNames.listed(near) + "?"
                : ownMaps.isEmpty() ? "it holds no map" : "it holds " + MapNames.listed(maps());
        return new FormatException(location, "no map, model or picture is named '" + name + "'; " + help);
    }

    private static List<String> names(List<Entry> maps) {
        return maps.stream()
                .map(MapNames::shortName)
                .distinct()
                .sorted(String.CASE_INSENSITIVE_ORDER)
                .toList();
    }
}
