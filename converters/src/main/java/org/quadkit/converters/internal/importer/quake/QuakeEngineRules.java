package org.quadkit.converters.internal.importer.quake;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.quadkit.converters.internal.importer.common.EntityKeys;
import org.quadkit.converters.internal.importer.game.EngineRules;
import org.quadkit.converters.internal.importer.game.EngineSpec;
import org.quadkit.converters.internal.importer.game.EntryLocations;
import org.quadkit.converters.internal.importer.game.Limit;
import org.quadkit.converters.internal.importer.game.LimitCheck;
import org.quadkit.converters.internal.importer.game.SpawnCounts;
import org.quadkit.formats.FileKind;
import org.quadkit.formats.archive.Entry;
import org.quadkit.formats.bsp.quake.QuakeBsp;
import org.quadkit.formats.entity.Entity;
import org.quadkit.formats.map.GameMap;

/** What Quake's engines ask of their files. */
final class QuakeEngineRules implements EngineRules {
    private static final int NOT_ON_HARD = 1024;
    private static final Pattern STATIC = Pattern.compile("light_(torch|flame|globe).*|func_illusionary");

    @Override
    public String baseGameFile() {
        return "gfx/palette.lmp";
    }

    @Override
    public boolean owns(String name, Supplier<FileKind> kind) {
        return name.equals("progs.dat") || name.startsWith("progs/");
    }

    /** Ironwail compares every name exactly, and a download is unpacked for it. */
    @Override
    public boolean findsInOtherCase(String wanted, Entry file) {
        return EntryLocations.isInArchive(file, ".pk3");
    }

    @Override
    public boolean isCaseSensitiveInPak() {
        return true;
    }

    @Override
    public Optional<PakLimit> pakLimit() {
        return Optional.of(new PakLimit(2048, "QuakeSpasm and Ironwail stop at a PAK of more than 2048"));
    }

    @Override
    public String gameTitle() {
        return "Quake";
    }

    @Override
    public List<EngineSpec> engines() {
        return QuakeEngines.ALL;
    }

    @Override
    public void checkLimits(GameMap map, LimitCheck limits) {
        QuakeBsp bsp = ((GameMap.Quake) map).bsp();
        limits.treeAndLightmaps(bsp);
        if (bsp.format() == QuakeBsp.Format.BSP29) {
            limits.count(Limit.BSP29_LEAVES, bsp.leaves().size());
        } else {
            limits.extendedLayout("BSP2 or 2PSB");
        }
    }

    @Override
    public SpawnCounts estimateSpawn(GameMap map, int modelFiles, int soundFiles) {
        List<Entity> onHard = map.entities().stream()
                .filter(entity -> !EntityKeys.hasFlag(entity, NOT_ON_HARD))
                .toList();
        long statics = onHard.stream()
                .map(Entity::className)
                .filter(STATIC.asMatchPredicate())
                .count();
        return new SpawnCounts(
                SpawnCounts.stayingInPlay(onHard) - statics, statics, map.modelCount() + (long) modelFiles, soundFiles);
    }

    @Override
    public boolean readsLitFiles() {
        return true;
    }

    @Override
    public boolean isItemBox(String fileName) {
        return fileName.startsWith("b_");
    }

    @Override
    public boolean changesLevels() {
        return true;
    }

    @Override
    public ModelKey modelKey() {
        return ModelKey.UP_TO_THE_MOD;
    }

    @Override
    public SoundNames soundNames() {
        return SoundNames.RELATIVE;
    }

    @Override
    public Music music() {
        return Music.TRACK;
    }
}
