package org.quadkit.converters.internal.importer;

import org.quadkit.converters.internal.importer.code.CodeSimulation;
import org.quadkit.converters.internal.importer.game.GameProfile;
import org.quadkit.converters.internal.importer.leak.LeakTrail;
import org.quadkit.converters.internal.importer.model.ImportedMap;
import org.quadkit.converters.internal.importer.model.ModelInstancer;
import org.quadkit.converters.internal.importer.spawn.UnknownClasses;
import org.quadkit.converters.internal.scene.ImportOptions;
import org.quadkit.converters.internal.scene.World;
import org.quadkit.converters.internal.source.MapNames;
import org.quadkit.formats.FormatException;
import org.quadkit.formats.Warnings;
import org.quadkit.formats.archive.Entry;
import org.quadkit.formats.archive.SearchPath;

/** Imports a map of any game. */
public final class MapLoader {
    /** A map without its entities' models and with them. The second begins with the surfaces of the first. */
    public record Worlds(World withoutModels, World withModels) {}

    private MapLoader() {}

    /** The map's own geometry and brush entities, with what they need from {@code files}. */
    public static World withoutModels(Entry map, SearchPath files, ImportOptions options, Warnings warnings)
            throws FormatException {
        ImportedMap imported = imported(map, files, options, warnings);
        return started(imported, map, files, options, warnings);
    }

    /** The map with its items, monsters and sprites. An absent or broken one is left out, with a warning. */
    public static World withModels(Entry map, SearchPath files, ImportOptions options, Warnings warnings)
            throws FormatException {
        return both(map, files, options, warnings, warnings).withModels;
    }

    /** Both worlds from one import. Faults of the map go to {@code ofMap}, and those of models to {@code ofModels}. */
    public static Worlds both(Entry map, SearchPath files, ImportOptions options, Warnings ofMap, Warnings ofModels)
            throws FormatException {
        GameProfile game = Games.of(map);
        ImportedMap imported = imported(map, files, options, ofMap);
        // Items drop on lifts and doors where those start.
        World bare = started(imported, map, files, options, ofMap);
        ModelInstancer.Result full = ModelInstancer.addModels(
                new ImportedMap(bare, imported.spawned(), imported.environment()),
                game.modelRules(),
                map,
                files,
                options,
                ofModels);
        return new Worlds(
                bare,
                bare.simulation() instanceof CodeSimulation code
                        ? code.withModels(full)
                        : GameLogic.addedTo(full.world(), ofMap));
    }

    private static ImportedMap imported(Entry map, SearchPath files, ImportOptions options, Warnings warnings)
            throws FormatException {
        ImportedMap stock = Games.of(map).importMap(MapNames.shortName(map), map, files, options, warnings);
        return DefinedClasses.appliedTo(stock, files, warnings);
    }

    private static World started(
            ImportedMap imported, Entry map, SearchPath files, ImportOptions options, Warnings warnings) {
        UnknownClasses.warning(imported.spawned()).ifPresent(message -> warnings.warn(map.location(), message));
        return GameLogic.addedTo(LeakTrail.addedTo(imported.world(), map, files, options, warnings), warnings);
    }
}
