package org.quadkit.converters.internal.importer.game;

import com.google.common.collect.ImmutableMap;

/**
 * What one engine takes when it plays one game. docs/check.md says where the figures are from.
 *
 * @param readsExtendedMaps whether it reads the game's later layouts too: BSP2 and 2PSB, or QBSP
 * @param limits the most that it takes. Of what is not listed, it takes all that a file can hold
 */
public record EngineSpec(
        Engine engine, boolean readsExtendedMaps, ImmutableMap<Limit, Integer> limits, SoundRules sounds) {}
