package org.quadkit.converters.internal.importer.spawn;

/**
 * One model or sprite that a present entity shows.
 *
 * @param secondsAhead how far its animation is ahead of the clock
 */
public record SpawnedModel(SpawnedEntity spawned, Appearance appearance, float secondsAhead) {}
