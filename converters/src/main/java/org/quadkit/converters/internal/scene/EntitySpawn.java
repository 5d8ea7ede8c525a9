package org.quadkit.converters.internal.scene;

/**
 * An entity that takes part in the game. With the map's entities and instances, these are all that game logic needs.
 *
 * @param entity an index into {@link World#entities}
 * @param brushBounds the box of its brush model as the map states it, or empty if it has none
 */
public record EntitySpawn(int entity, Bounds brushBounds) {}
