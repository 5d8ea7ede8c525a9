package org.quadkit.converters.internal.scene;

import java.util.Optional;

/** What a pack keeps of a game's own code: the world as the code had it at time 0, and its list of what spawned. */
public record RecordedSpawn(WorldState state, SpawnList spawned) implements Simulation {
    @Override
    public WorldState stateAt(double seconds) {
        return state;
    }

    @Override
    public Optional<SpawnList> spawnedByCode(double seconds) {
        return Optional.of(spawned);
    }
}
