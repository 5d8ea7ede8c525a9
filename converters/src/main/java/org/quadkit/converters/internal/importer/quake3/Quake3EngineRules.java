package org.quadkit.converters.internal.importer.quake3;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.quadkit.converters.internal.importer.game.EngineRules;
import org.quadkit.converters.internal.importer.game.EngineSpec;
import org.quadkit.converters.internal.importer.game.EntryLocations;
import org.quadkit.converters.internal.importer.game.Limit;
import org.quadkit.converters.internal.importer.game.LimitCheck;
import org.quadkit.converters.internal.importer.game.SpawnCounts;
import org.quadkit.formats.FileKind;
import org.quadkit.formats.archive.Entry;
import org.quadkit.formats.bsp.quake3.Quake3Bsp;
import org.quadkit.formats.entity.Entity;
import org.quadkit.formats.map.GameMap;

/** What Quake III's engines ask of their files. */
final class Quake3EngineRules implements EngineRules {

    @Override
    public String baseGameFile() {
        return "default.cfg";
    }

    /** Only files in PAKs are asked about, and the game reads none. */
    @Override
    public boolean owns(String name, Supplier<FileKind> kind) {
        return false;
    }

    /** In its archives, ioquake3 ignores the case. */
    @Override
    public boolean findsInOtherCase(String wanted, Entry file) {
        return EntryLocations.isInArchive(file);
    }

    @Override
    public boolean isCaseSensitiveInPak() {
        return false;
    }

    @Override
    public Optional<PakLimit> pakLimit() {
        return Optional.empty();
    }

    @Override
    public String gameTitle() {
        return "Quake III";
    }

    @Override
    public List<EngineSpec> engines() {
        return Quake3Engines.ALL;
    }

    @Override
    public void checkLimits(GameMap map, LimitCheck limits) {
        Quake3Bsp bsp = ((GameMap.Quake3) map).bsp();
        limits.count(Limit.BRUSH_MODELS, map.modelCount());
        limits.count(
                Limit.AREAS,
                bsp.leaves().stream().mapToLong(leaf -> leaf.area() + 1L).max().orElse(0));
        limits.count(
                Limit.PATCH_POINTS,
                bsp.surfaces().stream()
                        .filter(surface -> surface.kind() == Quake3Bsp.Surface.Kind.PATCH)
                        .mapToLong(surface -> surface.vertices().count())
                        .max()
                        .orElse(0));
        limits.count(
                Limit.ENTITY_KEYS,
                map.entities().stream()
                        .mapToLong(entity -> entity.pairs().size())
                        .max()
                        .orElse(0));
    }

    @Override
    public SpawnCounts estimateSpawn(GameMap map, int modelFiles, int soundFiles) {
        // Brush models have a table of their own.
        List<Entity> kept = map.entities().stream()
                .filter(entity -> !entity.className().equals("misc_model"))
                .toList();
        return new SpawnCounts(SpawnCounts.stayingInPlay(kept), 0, modelFiles, soundFiles);
    }

    @Override
    public boolean readsLitFiles() {
        return false;
    }

    @Override
    public boolean isItemBox(String fileName) {
        return false;
    }

    @Override
    public boolean changesLevels() {
        return false;
    }

    @Override
    public ModelKey modelKey() {
        return ModelKey.COMPILED_IN;
    }

    @Override
    public SoundNames soundNames() {
        return SoundNames.FULL_PATH_IN_NOISE;
    }

    @Override
    public Music music() {
        return Music.FILES;
    }
}
