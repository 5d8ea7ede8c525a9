package org.quadkit.converters.internal.scene;

import org.jspecify.annotations.Nullable;

/**
 * An entity that takes part in the game. With the map's entities and instances, these are all that game logic needs.
 *
 * @param entity an index into {@link World#entities}
 * @param brushBounds the box of its brush model as the map states it, or empty if it has none
 * @param model what it shows by a mod's entity definitions; null if its game's class table decides
 */
public record EntitySpawn(
        int entity, Bounds brushBounds, @Nullable DefinedModel model) {
    public EntitySpawn(int entity, Bounds brushBounds) {
        this(entity, brushBounds, null);
    }

    public EntitySpawn withModel(DefinedModel defined) {
        return new EntitySpawn(entity, brushBounds, defined);
    }
}
