package org.quadkit.converters.internal.importer.game;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.quadkit.formats.FileKind;
import org.quadkit.formats.archive.Entry;
import org.quadkit.formats.map.GameMap;

/** What a game's engine asks of its files. docs/check.md says where the figures are from. */
public interface EngineRules {
    /** What the engine does with a file that an entity's {@code model} key names. */
    enum ModelKey {
        LOADED,
        UP_TO_THE_MOD,
        COMPILED_IN
    }

    /** How an entity names a sound. */
    enum SoundNames {
        /** In any key, below {@code sound/}. A leading star is the player's own voice. */
        RELATIVE,
        /** The same, but a leading star asks for streaming. */
        RELATIVE_OR_STREAMED,
        /** In {@code noise} alone, by its full path. A leading star is the player's own voice. */
        FULL_PATH_IN_NOISE
    }

    /** How the worldspawn names its music. */
    enum Music {
        /** By a CD track's number in {@code sounds}, for which a file may stand in. */
        TRACK,
        /** By files in {@code music}: an opening, then a loop. */
        FILES,
        /** In no way that leads to a file. */
        NONE
    }

    /**
     * How many files a PAK may hold.
     *
     * @param consequence what happens beyond that, as a message
     */
    record PakLimit(int files, String consequence) {}

    /** A file that the base game has and add-ons seldom bring. */
    String baseGameFile();

    /** Whether only this game has a file of this lower-case name and kind. Reading the kind opens the file. */
    boolean owns(String name, Supplier<FileKind> kind);

    /** Whether the engine finds {@code file} when asked for {@code wanted}, which differs from its name in case. */
    boolean findsInOtherCase(String wanted, Entry file);

    /** Whether the engine compares the case of names in a PAK. */
    boolean isCaseSensitiveInPak();

    /** Empty for a game without PAKs. */
    Optional<PakLimit> pakLimit();

    /** The game's name in a sentence. */
    String gameTitle();

    /** The engines that play the game, the original one first. */
    List<EngineSpec> engines();

    /** Empty if {@code engine} does not play the game. */
    default Optional<EngineSpec> spec(Engine engine) {
        return engines().stream().filter(spec -> spec.engine() == engine).findFirst();
    }

    default EngineSpec specOrOriginal(Engine engine) {
        return spec(engine).orElse(engines().get(0));
    }

    /** Gives {@code limits} the counts of one of the game's maps, as it is stored. */
    void checkLimits(GameMap map, LimitCheck limits);

    /** A lower bound, from the entities of a map that name so many different model and sound files. */
    SpawnCounts estimateSpawn(GameMap map, int modelFiles, int soundFiles);

    /** Whether the engine takes coloured light from a {@code .lit} file beside the map. */
    boolean readsLitFiles();

    /** Whether a map of this lower-case file name is an item's box, which needs neither light nor vis. */
    boolean isItemBox(String fileName);

    /** Whether {@code trigger_changelevel} and its like lead to other maps. */
    boolean changesLevels();

    ModelKey modelKey();

    SoundNames soundNames();

    Music music();
}
