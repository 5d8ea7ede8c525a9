package org.quadkit.converters.internal.importer.halflife;

import java.util.Optional;
import java.util.function.Supplier;
import org.quadkit.converters.internal.importer.game.EngineRules;
import org.quadkit.converters.internal.importer.game.LimitCheck;
import org.quadkit.formats.FileKind;
import org.quadkit.formats.archive.Entry;
import org.quadkit.formats.bsp.quake.QuakeBsp;
import org.quadkit.formats.map.GameMap;

/** What Half-Life's engines ask of their files. */
final class HalfLifeEngineRules implements EngineRules {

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
    public void checkLimits(GameMap map, int entityModels, LimitCheck limits) {
        QuakeBsp bsp = ((GameMap.Quake) map).bsp();
        limits.treeAndLightmaps(bsp);
        limits.atMost(400, "brush models", map.modelCount());
        limits.atMost(512, "textures", bsp.textures().size());
        limits.atMost(8192, "texinfos", bsp.texInfos().size());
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
