package org.quadkit.converters.internal.importer.quake2;

import java.util.Optional;
import org.quadkit.converters.internal.game.StockRules;
import org.quadkit.converters.internal.importer.bsp.EricwLights;
import org.quadkit.converters.internal.importer.common.LightList;
import org.quadkit.converters.internal.importer.game.EngineRules;
import org.quadkit.converters.internal.importer.game.GameProfile;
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

/** The profile of Quake II. */
public final class Quake2Profile implements GameProfile {
    static final String ID = "quake2";

    @Override
    public String id() {
        return ID;
    }

    @Override
    public boolean plays(FileKind mapKind) {
        return mapKind == FileKind.QUAKE2_MAP;
    }

    @Override
    public ImportedMap importMap(String name, Entry map, SearchPath files, ImportOptions options, Warnings warnings)
            throws FormatException {
        return Quake2Importer.load(name, map, files, options, warnings);
    }

    @Override
    public SpawnRules spawnRules() {
        return Quake2SpawnRules.INSTANCE;
    }

    @Override
    public StockRules stockRules() {
        return new Quake2StockRules();
    }

    @Override
    public ModelRules modelRules() {
        return new Quake2ModelRules();
    }

    @Override
    public LevelRules levelRules() {
        return new Quake2LevelRules();
    }

    @Override
    public EngineRules engineRules() {
        return new Quake2EngineRules();
    }

    @Override
    public void readLights(LightList lights) {
        new EricwLights(lights, 1).read();
    }

    @Override
    public Optional<String> whyLightsVanish() {
        return Optional.empty();
    }
}
