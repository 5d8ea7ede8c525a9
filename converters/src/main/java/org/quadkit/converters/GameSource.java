package org.quadkit.converters;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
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

    private GameSource(String location, Layout layout, Optional<String> ownAsset, SearchPath files, Warnings warnings) {
        this.location = location;
        this.ownMaps = layout.maps();
        this.own = layout.own();
        this.ownAsset = ownAsset;
        this.files = files;
        this.warnings = warnings;
    }

    /**
     * Opens a game folder, the install folder above one, a folder of maps, an archive, or a loose map, model, player or picture. Whichever it
     * is, the game in which it lies is searched below it. Faults that are worked around, now or in {@link #load}, go
     * to {@code warnings}.
     */
    public static GameSource open(Path source, Warnings warnings) throws FormatException {
        return open(source, List.of(), warnings);
    }

    /** As {@link #open(Path, Warnings)}, with more game folders or archives below, the strongest first. */
    public static GameSource open(Path source, List<Path> bases, Warnings warnings) throws FormatException {
        Optional<LooseAsset> asset = LooseAsset.of(source, warnings);
        Layout layout = asset.isPresent() ? asset.get().layout() : Layout.of(source, warnings);
        SearchPath files = Layout.overBases(layout.files(), bases, warnings);
        return new GameSource(source.toString(), layout, asset.map(LooseAsset::name), files, warnings);
    }

    /** Takes over an open archive that needs no game around it. */
    public static GameSource of(Archive archive, Warnings warnings) {
        Layout layout = Layout.of(archive, warnings);
        return new GameSource(archive.location(), layout, Optional.empty(), layout.files(), warnings);
    }

    /** The names of the maps in the source itself, sorted, without {@code maps/} and {@code .bsp}. */
    public List<String> maps() {
        return names(ownMaps);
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
        List<Entry> allMaps = files.entries("maps", MapNames.ENDING);
        Optional<Entry> map = MapNames.find(ownMaps, name).or(() -> MapNames.find(allMaps, name));
        return map.isPresent()
                ? load(map.get(), options)
                : exhibit(name, options).orElseThrow(() -> noSuchMap(name, allMaps));
    }

    @Override
    public void close() {
        files.close();
    }

    Provenance provenance() {
        return new Provenance(own, files);
    }

    private Scene load(Entry map, SceneOptions options) throws FormatException {
        if (!options.exhibit().equals(Exhibit.Choice.USUAL)) {
            warnings.warn(map.location(), "a map has no animation or skin to choose");
        }
        World world = options.showsModels()
                ? Furnisher.load(map, files, options.importing(), warnings)
                : MapFormat.of(map).load(map, files, options.importing(), warnings);
        return Scene.of(world, options);
    }

    private Optional<Scene> exhibit(String name, SceneOptions options) throws FormatException {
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
