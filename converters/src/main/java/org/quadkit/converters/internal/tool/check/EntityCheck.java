package org.quadkit.converters.internal.tool.check;

import static org.quadkit.converters.internal.tool.check.Finding.Severity.NOTE;
import static org.quadkit.converters.internal.tool.check.Finding.Severity.WARNING;

import com.google.common.base.CharMatcher;
import com.google.common.base.Splitter;
import java.util.HashSet;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.quadkit.converters.internal.importer.game.EngineRules;
import org.quadkit.converters.internal.importer.game.GameProfile;
import org.quadkit.converters.internal.importer.game.SpawnCounts;
import org.quadkit.converters.internal.importer.spawn.Appearance;
import org.quadkit.converters.internal.importer.spawn.ClassTable;
import org.quadkit.converters.internal.quakec.GameCode;
import org.quadkit.converters.internal.quakec.SpawnLog;
import org.quadkit.converters.internal.source.MapNames;
import org.quadkit.formats.entity.Entity;
import org.quadkit.formats.internal.Endings;
import org.quadkit.formats.map.GameMap;

/** Follows one map's entities to models, sounds, music and other maps. */
record EntityCheck(GameMap map, GameProfile game, Need need, AssetLookup assets, ModelCheck models) {
    private static final Endings MODEL_FILE = Endings.MODELS.and(Endings.of(MapNames.ENDING));
    private static final Pattern MAP_NAME = Pattern.compile("[\\w/-]+");
    private static final Splitter WORDS = Splitter.on(CharMatcher.whitespace()).omitEmptyStrings();

    /**
     * Returns what the entities take of the engine's tables: by {@code runs}, or without those at the least.
     *
     * @param byGame for the models that the game's code picks, which a pack need not bring
     */
    SpawnCounts run(Need byGame, Optional<CodeRuns> runs) {
        map.entities().forEach(this::nextMap);
        music();
        return runs.isPresent() ? byCode(byGame, runs.get()) : byTables(byGame);
    }

    private SpawnCounts byCode(Need byGame, CodeRuns runs) {
        for (SpawnLog.Asset model : runs.precached(SpawnLog::models)) {
            models.need(needOf(model, byGame), model.name(), 0);
        }
        for (SpawnLog.Asset sound : runs.precached(SpawnLog::sounds)) {
            assets.sound(needOf(sound, byGame).atMost(WARNING), Finding.Kind.MISSING_SOUND, "sound/" + sound.name());
        }
        return runs.counts(map.modelCount());
    }

    /** What the entity names itself is the map's to bring, unless the stock game has it. */
    private Need needOf(SpawnLog.Asset asset, Need byGame) {
        Entity entity = map.entities().get(asset.entity());
        boolean isOwn =
                names(entity, asset.name()) && !game.spawnRules().classTable().hasModel(asset.name());
        return (isOwn ? need : byGame).through(entity.className());
    }

    private static boolean names(Entity entity, String file) {
        return entity.pairs().stream().anyMatch(pair -> pair.value().strip().equals(file));
    }

    private SpawnCounts byTables(Need byGame) {
        Set<String> soundFiles = new HashSet<>();
        Set<String> files = new HashSet<>();
        // Where there is QuakeC, it says what is loaded, and definitions are only for the editor.
        ClassTable classes = assets.files().find(GameCode.FILE).isPresent()
                ? game.spawnRules().classTable()
                : assets.classes(game);
        for (Entity entity : map.entities()) {
            for (Appearance look : classes.appearances(entity, map.worldspawn())) {
                if (!look.isOptional() || assets.files().find(look.file()).isPresent()) {
                    models.need(names(entity, look.file()) ? need : byGame, look.file(), look.skin());
                    files.add(look.file());
                }
            }
            modelKey(entity);
            sounds(entity, soundFiles);
        }
        return game.engineRules().estimateSpawn(map, files.size(), soundFiles.size());
    }

    private void modelKey(Entity entity) {
        EngineRules.ModelKey use = game.engineRules().modelKey();
        if (use != EngineRules.ModelKey.COMPILED_IN) {
            Need ofKey = use == EngineRules.ModelKey.LOADED ? need : need.atMost(WARNING);
            entity.get("model")
                    .map(String::strip)
                    .filter(MODEL_FILE::matches)
                    .ifPresent(file -> models.need(ofKey, file, 0));
        }
    }

    private void sounds(Entity entity, Set<String> files) {
        EngineRules.SoundNames names = game.engineRules().soundNames();
        boolean fullPath = names == EngineRules.SoundNames.FULL_PATH_IN_NOISE;
        for (String key :
                entity.pairs().stream().map(Entity.Pair::key).distinct().toList()) {
            String value = entity.get(key).orElse("").strip();
            boolean speaker =
                    key.equalsIgnoreCase("noise") && entity.className().equals("target_speaker");
            boolean named = AssetLookup.isSound(value) && (!fullPath || key.equalsIgnoreCase("noise"));
            // A star that remains is the player's own voice.
            String file = names == EngineRules.SoundNames.RELATIVE_OR_STREAMED
                    ? CharMatcher.is('*').trimLeadingFrom(value)
                    : value;
            if ((speaker || named) && !file.isEmpty() && !file.startsWith("*")) {
                String path = fullPath || assets.findSound(file).isPresent() ? file : "sound/" + file;
                assets.sound(need.atMost(WARNING), Finding.Kind.MISSING_SOUND, path);
                files.add(path);
            }
        }
    }

    private void music() {
        EngineRules.Music music = game.engineRules().music();
        if (music == EngineRules.Music.FILES) {
            // An opening, then a loop.
            WORDS.splitToStream(map.worldspawn().get("music").orElse(""))
                    .limit(2)
                    .forEach(file -> assets.sound(need.atMost(WARNING), Finding.Kind.MISSING_MUSIC, file));
            return;
        }
        int track = map.worldspawn().integer("sounds", 0);
        String number = String.format(Locale.ROOT, "%02d", track);
        if (track > 1
                && music == EngineRules.Music.TRACK
                && assets.findSound("music/" + number).isEmpty()) {
            // The original plays it from the CD.
            assets.sound(need.atMost(NOTE), Finding.Kind.MISSING_MUSIC, "music/track" + number);
        }
    }

    /** The path of the map to which an exit leads. */
    static Optional<String> nextMapFile(Entity entity) {
        // Quake II writes "film.cin+*map$start".
        return entity.get("map")
                .filter(name -> entity.className().endsWith("_changelevel"))
                .map(name -> name.replaceAll("^(.*\\+)?\\*?|\\$.*", ""))
                .filter(name -> MAP_NAME.matcher(name).matches())
                .map(name -> "maps/" + name + MapNames.ENDING);
    }

    private void nextMap(Entity entity) {
        String file = nextMapFile(entity).orElse("");
        if (game.engineRules().changesLevels() && !file.isEmpty()) {
            Need ofExit = need.atMost(WARNING);
            assets.files()
                    .find(file)
                    .ifPresentOrElse(
                            found -> assets.verifyCase(ofExit, file, found),
                            () -> assets.findings().missing(ofExit, Finding.Kind.MISSING_MAP, file));
        }
    }
}
