package org.quadkit.converters.internal.importer.quake2;

import com.google.common.base.Ascii;
import java.util.Optional;
import java.util.function.Supplier;
import org.quadkit.converters.internal.importer.game.EngineRules;
import org.quadkit.converters.internal.importer.game.EntryLocations;
import org.quadkit.converters.internal.importer.game.LimitCheck;
import org.quadkit.formats.FileKind;
import org.quadkit.formats.archive.Entry;
import org.quadkit.formats.bsp.quake2.Quake2Bsp;
import org.quadkit.formats.map.GameMap;

/** What Quake II's engines ask of their files. */
final class Quake2EngineRules implements EngineRules {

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
    public void checkLimits(GameMap map, int entityModels, LimitCheck limits) {
        Quake2Bsp bsp = ((GameMap.Quake2) map).bsp();
        limits.originalFormat(bsp.format() == Quake2Bsp.Format.IBSP38, "QBSP");
        limits.precachedModels(bsp, entityModels);
        limits.atMost(8192, "texinfos", bsp.texInfos().size());
        limits.atMost(8192, "brushes", bsp.brushes().size());
        limits.atMost(LimitCheck.UNSIGNED_SHORT, "brush sides", bsp.brushSides().size());
        limits.atMost(
                LimitCheck.UNSIGNED_SHORT, "planes", bsp.geometry().planes().size());
        limits.atMost(LimitCheck.UNSIGNED_SHORT, "nodes", bsp.nodes().size());
        limits.atMost(LimitCheck.UNSIGNED_SHORT, "leaves", bsp.leaves().size());
        limits.atMost(0x100000, "bytes of vis", bsp.visibility().length());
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
