package org.quadkit.converters.internal.importer;

import java.util.List;
import org.quadkit.converters.internal.importer.model.ImportedMap;
import org.quadkit.converters.internal.importer.spawn.ClassTable;
import org.quadkit.converters.internal.importer.spawn.Spawner;
import org.quadkit.converters.internal.scene.EntitySpawn;
import org.quadkit.converters.internal.scene.MapEntity;
import org.quadkit.converters.internal.scene.World;
import org.quadkit.formats.Warnings;
import org.quadkit.formats.archive.SearchPath;
import org.quadkit.formats.entity.Entity;

/** Gives the entities that a game's stock code lacks the models that a mod's entity definitions name. */
final class DefinedClasses {
    private DefinedClasses() {}

    /** The world's {@link EntitySpawn}s keep each model, so that it is known without the files, as in a pack. */
    static ImportedMap appliedTo(ImportedMap imported, SearchPath files, Warnings warnings) {
        if (imported.spawned().isByCode()) {
            return imported;
        }
        World world = imported.world();
        ClassTable classes = imported.spawned().classes().withDefinitionsOf(files, warnings);
        List<Entity> entities = world.entities().stream().map(MapEntity::parsed).toList();
        List<EntitySpawn> spawns = world.entitySpawns().stream()
                .map(spawn -> classes.definedModel(entities.get(spawn.entity()))
                        .map(spawn::withModel)
                        .orElse(spawn))
                .toList();
        return new ImportedMap(
                world.toBuilder().entitySpawns(spawns).build(),
                Spawner.withClasses(imported.spawned(), entities, classes),
                imported.environment());
    }
}
