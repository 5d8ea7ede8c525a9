package org.quadkit.converters.internal.importer.quake2;

import com.google.common.base.Ascii;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.quadkit.converters.internal.importer.common.EntityKeys;
import org.quadkit.converters.internal.importer.game.EngineRules;
import org.quadkit.converters.internal.importer.game.EngineSpec;
import org.quadkit.converters.internal.importer.game.EntryLocations;
import org.quadkit.converters.internal.importer.game.Limit;
import org.quadkit.converters.internal.importer.game.LimitCheck;
import org.quadkit.converters.internal.importer.game.SpawnCounts;
import org.quadkit.formats.FileKind;
import org.quadkit.formats.archive.Entry;
import org.quadkit.formats.bsp.quake2.Quake2Bsp;
import org.quadkit.formats.entity.Entity;
import org.quadkit.formats.map.GameMap;

/** What Quake II's engines ask of their files. */
final class Quake2EngineRules implements EngineRules {
    private static final int NOT_ON_HARD = 1024;

    @Override
    public String baseGameFile() {
        return "pics/colormap.pcx";
    }

    @Override
    public boolean owns(String name, Supplier<FileKind> kind) {
        return name.endsWith(".wal") || name.endsWith(".md2") || name.endsWith(".sp2") || name.startsWith("pics/");
    }

    /** Yamagi ignores the case in its archives, and tries a loose file in lower case too. */
    @Override
    public boolean findsInOtherCase(String wanted, Entry file) {
        return EntryLocations.isInArchive(file) || Ascii.toLowerCase(wanted).equals(file.name());
    }

    @Override
    public boolean isCaseSensitiveInPak() {
        return false;
    }

    @Override
    public Optional<PakLimit> pakLimit() {
        return Optional.of(new PakLimit(4096, "Quake II's limit is 4096, though Yamagi only complains"));
    }

    @Override
    public String gameTitle() {
        return "Quake II";
    }

    @Override
    public List<EngineSpec> engines() {
        return Quake2Engines.ALL;
    }

    @Override
    public void checkLimits(GameMap map, LimitCheck limits) {
        Quake2Bsp bsp = ((GameMap.Quake2) map).bsp();
        if (bsp.format() != Quake2Bsp.Format.IBSP38) {
            limits.extendedLayout("QBSP");
        }
        limits.count(Limit.TEXINFOS, bsp.texInfos().size());
        limits.count(Limit.BRUSHES, bsp.brushes().size());
        limits.count(Limit.BRUSH_SIDES, bsp.brushSides().size());
        limits.count(Limit.PLANES, bsp.geometry().planes().size());
        limits.count(Limit.NODES, bsp.nodes().size());
        limits.count(Limit.LEAVES, bsp.leaves().size());
        limits.count(Limit.VIS_BYTES, bsp.visibility().length());
    }

    @Override
    public SpawnCounts estimateSpawn(GameMap map, int modelFiles, int soundFiles) {
        List<Entity> kept = map.entities().stream()
                .filter(entity -> !EntityKeys.hasFlag(entity, NOT_ON_HARD))
                .toList();
        return new SpawnCounts(SpawnCounts.stayingInPlay(kept), 0, map.modelCount() + (long) modelFiles, soundFiles);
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
