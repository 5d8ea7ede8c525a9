package org.quadkit.converters.internal.importer.quake3;

import java.util.Optional;
import java.util.function.Supplier;
import org.quadkit.converters.internal.importer.game.EngineRules;
import org.quadkit.converters.internal.importer.game.EntryLocations;
import org.quadkit.converters.internal.importer.game.LimitCheck;
import org.quadkit.formats.FileKind;
import org.quadkit.formats.archive.Entry;
import org.quadkit.formats.bsp.quake3.Quake3Bsp;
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
    public void checkLimits(GameMap map, int entityModels, LimitCheck limits) {
        Quake3Bsp bsp = ((GameMap.Quake3) map).bsp();
        limits.atMost(256, "brush models", map.modelCount());
        limits.atMost(
                256,
                "areas",
                bsp.leaves().stream().mapToLong(leaf -> leaf.area() + 1L).max().orElse(0));
        limits.atMost(
                1024,
                "control points in a patch",
                bsp.surfaces().stream()
                        .filter(surface -> surface.kind() == Quake3Bsp.Surface.Kind.PATCH)
                        .mapToLong(surface -> surface.vertices().count())
                        .max()
                        .orElse(0));
        limits.atMost(
                64,
                "keys in an entity",
                map.entities().stream()
                        .mapToLong(entity -> entity.pairs().size())
                        .max()
                        .orElse(0));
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
