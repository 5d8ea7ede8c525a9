package org.quadkit.converters.internal.importer.model;

import java.util.function.Supplier;
import org.quadkit.converters.internal.importer.spawn.SpawnedMap;
import org.quadkit.converters.internal.scene.World;

/**
 * A map before its entities' models are added.
 *
 * @param environment made only if models are wanted
 */
public record ImportedMap(World world, SpawnedMap spawned, Supplier<ModelEnvironment> environment) {}
