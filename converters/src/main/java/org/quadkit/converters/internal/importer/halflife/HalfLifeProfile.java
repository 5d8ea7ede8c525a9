package org.quadkit.converters.internal.importer.halflife;

import java.util.Optional;
import org.quadkit.converters.internal.game.StockRules;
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

/** The profile of Half-Life. */
public final class HalfLifeProfile implements GameProfile {
    static final String ID = "halfLife";

    @Override
    public String id() {
        return ID;
    }

    @Override
    public boolean plays(FileKind mapKind) {
        return mapKind == FileKind.HALF_LIFE_MAP;
    }

    @Override
    public ImportedMap importMap(String name, Entry map, SearchPath files, ImportOptions options, Warnings warnings)
            throws FormatException {
        return HalfLifeImporter.load(name, map, files, options, warnings);
    }

    @Override
    public SpawnRules spawnRules() {
        return HalfLifeSpawnRules.INSTANCE;
    }

    @Override
    public StockRules stockRules() {
        return new HalfLifeStockRules();
    }

    @Override
    public ModelRules modelRules() {
        return new HalfLifeModelRules();
    }

    @Override
    public LevelRules levelRules() {
        return new HalfLifeLevelRules();
    }

    @Override
    public EngineRules engineRules() {
        return new HalfLifeEngineRules();
    }

    @Override
    public void readLights(LightList lights) {
        new HalfLifeLights(lights).read();
    }

    @Override
    public Optional<String> whyLightsVanish() {
        return Optional.empty();
    }
}
