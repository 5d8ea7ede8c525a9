package org.quadkit.converters.internal.importer.quake;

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

/** The profile of Quake. */
public final class QuakeProfile implements GameProfile {
    static final String ID = "quake";

    @Override
    public String id() {
        return ID;
    }

    @Override
    public boolean plays(FileKind mapKind) {
        return mapKind == FileKind.QUAKE_MAP;
    }

    @Override
    public ImportedMap importMap(String name, Entry map, SearchPath files, ImportOptions options, Warnings warnings)
            throws FormatException {
        return QuakeImporter.load(name, map, files, options, warnings);
    }

    @Override
    public SpawnRules spawnRules() {
        return QuakeSpawnRules.INSTANCE;
    }

    @Override
    public StockRules stockRules() {
        return new QuakeStockRules();
    }

    @Override
    public ModelRules modelRules() {
        return new QuakeModelRules();
    }

    @Override
    public LevelRules levelRules() {
        return new QuakeLevelRules();
    }

    @Override
    public EngineRules engineRules() {
        return new QuakeEngineRules();
    }

    @Override
    public void readLights(LightList lights) {
        new EricwLights(lights, 0.5f).read();
    }

    @Override
    public Optional<String> whyLightsVanish() {
        return Optional.empty();
    }
}
