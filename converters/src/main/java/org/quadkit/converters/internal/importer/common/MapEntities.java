package org.quadkit.converters.internal.importer.common;

import java.util.List;
import org.quadkit.converters.internal.scene.MapEntity;
import org.quadkit.converters.internal.scene.World;
import org.quadkit.formats.entity.Entity;

/** Carries entities into a world and out again. */
public final class MapEntities {
    private MapEntities() {}

    public static List<MapEntity> of(List<Entity> entities) {
        return entities.stream()
                .map(entity -> new MapEntity(entity.pairs().stream()
                        .map(pair -> new MapEntity.Pair(pair.key(), pair.value()))
                        .toList()))
                .toList();
    }

    public static List<Entity> in(World world) {
        return world.entities().stream().map(MapEntity::parsed).toList();
    }
}
