package org.quadkit.converters;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.quadkit.converters.internal.access.SourceAccess;
import org.quadkit.converters.internal.assembly.PackWriter;
import org.quadkit.converters.internal.assembly.PackedMap;
import org.quadkit.converters.internal.assembly.PackedPreview;
import org.quadkit.converters.internal.assembly.SourceContent;
import org.quadkit.converters.internal.importer.MapLoader;
import org.quadkit.converters.internal.importer.preview.AssetPreview;
import org.quadkit.converters.internal.pack.Pack;
import org.quadkit.converters.internal.scene.World;
import org.quadkit.converters.internal.source.MapNames;
import org.quadkit.formats.FormatException;
import org.quadkit.formats.Warnings;
import org.quadkit.formats.archive.Archive;
import org.quadkit.formats.archive.Entry;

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
    static {
        SourceAccess.SLOT.register(new SourceAccess.Accessor() {
            @Override
            public SourceContent content(GameSource source) {
                return source.content;
            }

            @Override
            public PackWriter.Job packing(GameSource source, List<String> maps, SceneOptions options)
                    throws FormatException {
                return source.packing(maps, options);
            }
        });
    }

    private final SourceContent content;
    private final Warnings warnings;

    private GameSource(SourceContent content, Warnings warnings) {
        this.content = content;
        this.warnings = warnings;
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
        return new GameSource(SourceContent.open(source, bases, warnings), warnings);
    }

    /** Takes over an open archive that needs no game around it. */
    public static GameSource of(Archive archive, Warnings warnings) {
        return new GameSource(SourceContent.of(archive, warnings), warnings);
    }

    /** The names of the maps in the source itself, sorted, without {@code maps/} and {@code .bsp}. */
    public List<String> maps() {
        return content.mapNames();
    }

    /** Loads the model or picture that the source is, or its only map; if it has several, the error lists them. */
    public Scene load(SceneOptions options) throws FormatException {
        if (content.ownAsset().isPresent()) {
            return preview(content.ownAsset().get(), options)
                    .orElseThrow(() -> new FormatException(content.location(), "cannot be opened"));
        }
        if (content.ownMaps().size() == 1) {
            return load(content.ownMaps().get(0), options);
        }
        throw new FormatException(
                content.location(),
                content.ownMaps().isEmpty()
                        ? "holds no map"
                        : "holds " + content.ownMaps().size() + " maps; name one of " + MapNames.listed(maps()));
    }

    /**
     * Loads a map of the source or of the game below it. The name may be in any case, with or without {@code maps/}
     * and {@code .bsp}; if there is no such map, it may name a model, a player's folder, a sprite, a picture, a WAD's
     * entry or a shader, to be shown alone. Failing that, the error lists the near names.
     */
    public Scene load(String name, SceneOptions options) throws FormatException {
        Optional<Entry> elsewhere = MapNames.outsideMaps(content.files(), name);
        if (elsewhere.isPresent()) {
            return load(elsewhere.get(), options);
        }
        List<Entry> allMaps = content.files().entries("maps", MapNames.ENDING);
        Optional<Entry> map = content.findMap(name, allMaps);
        return map.isPresent()
                ? load(map.get(), options)
                : preview(name, options).orElseThrow(() -> content.noSuchMap(name, allMaps));
    }

    @Override
    public void close() {
        content.files().close();
    }

    PackWriter.Job packing(List<String> names, SceneOptions options) throws FormatException {
        return content.packing(names, options.forPack());
    }

    private Scene load(Entry map, SceneOptions options) throws FormatException {
        if (!options.preview().equals(AssetPreview.Choice.USUAL)) {
            warnings.warn(map.location(), "a map has no animation or skin to choose");
        }
        Pack pack = content.pack();
        if (pack != null) {
            return Scene.ofPacked(PackedMap.load(pack, map, options.forPack(), warnings), true, options);
        }
        World world = options.showsModels()
                ? MapLoader.withModels(map, content.files(), options.importing(), warnings)
                : MapLoader.withoutModels(map, content.files(), options.importing(), warnings);
        return Scene.of(world, true, options);
    }

    private Optional<Scene> preview(String name, SceneOptions options) throws FormatException {
        Pack pack = content.pack();
        if (pack != null) {
            return PackedPreview.load(pack, name, options.preview(), options.forPack(), warnings)
                    .map(opened -> Scene.ofPacked(opened, false, options));
        }
        return AssetPreview.load(
                        content.files(),
                        name,
                        options.preview(),
                        options.importing().plain(),
                        warnings)
                .map(world -> Scene.of(world, false, options));
    }
}
