package org.quadkit.converters.internal.importer.quake3;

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

/** The profile of Quake III. */
public final class Quake3Profile implements GameProfile {
    static final String ID = "quake3";

    @Override
    public String id() {
        return ID;
    }

    @Override
    public boolean plays(FileKind mapKind) {
        return mapKind == FileKind.QUAKE3_MAP;
    }

    @Override
    public ImportedMap importMap(String name, Entry map, SearchPath files, ImportOptions options, Warnings warnings)
            throws FormatException {
        return Quake3Importer.load(name, map, files, options, warnings);
    }

    @Override
    public SpawnRules spawnRules() {
        return Quake3SpawnRules.INSTANCE;
    }

    @Override
    public StockRules stockRules() {
        return new Quake3StockRules();
    }

    @Override
    public ModelRules modelRules() {
        return new Quake3ModelRules();
    }

    @Override
    public LevelRules levelRules() {
        return new Quake3LevelRules();
    }

    @Override
    public EngineRules engineRules() {
        return new Quake3EngineRules();
    }

    @Override
    public void readLights(LightList lights) {
        new Quake3Lights(lights).read();
    }

    @Override
    public Optional<String> whyLightsVanish() {
        return Optional.of("q3map2 removes light entities unless worldspawn has _keeplights 1");
    }
}
