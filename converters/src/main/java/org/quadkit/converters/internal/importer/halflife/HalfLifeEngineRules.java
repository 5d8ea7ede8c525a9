package org.quadkit.converters.internal.importer.halflife;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.quadkit.converters.internal.importer.game.EngineRules;
import org.quadkit.converters.internal.importer.game.EngineSpec;
import org.quadkit.converters.internal.importer.game.Limit;
import org.quadkit.converters.internal.importer.game.LimitCheck;
import org.quadkit.converters.internal.importer.game.SpawnCounts;
import org.quadkit.formats.FileKind;
import org.quadkit.formats.archive.Entry;
import org.quadkit.formats.bsp.quake.QuakeBsp;
import org.quadkit.formats.entity.Entity;
import org.quadkit.formats.map.GameMap;

/** What Half-Life's engines ask of their files. */
final class HalfLifeEngineRules implements EngineRules {
    private static final Pattern FREED = Pattern.compile("infodecal|info_node.*|light_(spot|environment)");

    @Override
    public String baseGameFile() {
        return "gfx.wad";
    }

    @Override
    public boolean owns(String name, Supplier<FileKind> kind) {
        return name.equals("liblist.gam") || (name.endsWith(".mdl") && kind.get() == FileKind.STUDIO_MODEL);
    }

    /** Xash3D ignores the case everywhere. */
    @Override
    public boolean findsInOtherCase(String wanted, Entry file) {
        return true;
    }

    @Override
    public boolean isCaseSensitiveInPak() {
        return false;
    }

    @Override
    public Optional<PakLimit> pakLimit() {
        return Optional.of(new PakLimit(65536, "Xash3D ignores a PAK of more than 65536"));
    }

    @Override
    public String gameTitle() {
        return "Half-Life";
    }

    @Override
    public List<EngineSpec> engines() {
        return HalfLifeEngines.ALL;
    }

    @Override
    public void checkLimits(GameMap map, LimitCheck limits) {
        QuakeBsp bsp = ((GameMap.Quake) map).bsp();
        limits.treeAndLightmaps(bsp);
        limits.count(Limit.BRUSH_MODELS, map.modelCount());
        limits.count(Limit.TEXTURES, bsp.textures().size());
        limits.count(Limit.TEXINFOS, bsp.texInfos().size());
    }

    @Override
    public SpawnCounts estimateSpawn(GameMap map, int modelFiles, int soundFiles) {
        List<Entity> kept = map.entities().stream()
                .filter(entity -> !FREED.matcher(entity.className()).matches())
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
        return ModelKey.LOADED;
    }

    @Override
    public SoundNames soundNames() {
        return SoundNames.RELATIVE_OR_STREAMED;
    }

    @Override
    public Music music() {
        return Music.NONE;
    }
}
