package org.quadkit.converters.internal.importer.game;

import java.util.Optional;
import org.quadkit.converters.internal.game.StockRules;
import org.quadkit.converters.internal.importer.common.LightList;
import org.quadkit.converters.internal.importer.level.LevelRules;
import org.quadkit.converters.internal.importer.model.ImportedMap;
import org.quadkit.converters.internal.importer.model.ModelRules;
import org.quadkit.converters.internal.importer.spawn.SpawnRules;
import org.quadkit.converters.internal.scene.ImportOptions;
import org.quadkit.formats.FileKind;
import org.quadkit.formats.FormatException;
import org.quadkit.formats.Warnings;
import org.quadkit.formats.archive.Entry;
import org.quadkit.formats.archive.SearchPath;

/** All that differs from game to game. Each game implements it in its own package, and {@code Games} lists them. */
public interface GameProfile {
    /** The word by which scenes and packs name the game. */
    String id();

    /** Whether a map file of this kind is taken to be the game's. */
    boolean plays(FileKind mapKind);

    /** Imports the map's geometry and brush entities, with what they need from {@code files}, as a world named so. */
    ImportedMap importMap(String name, Entry map, SearchPath files, ImportOptions options, Warnings warnings)
            throws FormatException;

    SpawnRules spawnRules();

    /** What its entities do once the map runs. */
    StockRules stockRules();

    ModelRules modelRules();

    LevelRules levelRules();

    EngineRules engineRules();

    /** Adds the lights that the game's light compiler sees in a map. */
    void readLights(LightList lights);

    /** Why a map that was compiled with light entities may have none, if the game's compiler removes them. */
    Optional<String> whyLightsVanish();
}
