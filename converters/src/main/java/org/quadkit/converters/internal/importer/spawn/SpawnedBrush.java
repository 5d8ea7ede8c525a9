package org.quadkit.converters.internal.importer.spawn;

import org.joml.Vector3f;
import org.quadkit.converters.internal.importer.common.EntityKeys;
import org.quadkit.converters.internal.scene.BrushInstance;
import org.quadkit.formats.entity.Entity;

/** A present entity with the number of its brush model, which the map has. */
public record SpawnedBrush(SpawnedEntity spawned, int model) {
    public Entity entity() {
        return spawned.entity();
    }

    public Vector3f origin() {
        return EntityKeys.origin(entity());
    }

    public boolean is(SpawnedEntity.Role role) {
        return spawned.is(role);
    }

    /** An instance that shows this range of the world's surfaces. */
    public BrushInstance instance(int firstSurface, int surfaceCount) {
        return new BrushInstance(firstSurface, surfaceCount, origin(), model, spawned.number());
    }
}
