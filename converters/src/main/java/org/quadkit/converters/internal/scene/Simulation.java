package org.quadkit.converters.internal.scene;

import java.util.Optional;

/** What happens in a world as time passes. */
@FunctionalInterface
public interface Simulation {
    /** Moves nothing. */
    Simulation STATIC = seconds -> WorldState.INITIAL;

    /** The state so long after the map's start, with nobody in it. The same time gives an equal state, whatever was asked before. */
    WorldState stateAt(double seconds);

    /** What shows at a time, if it is a game's own code that spawned the world. */
    default Optional<SpawnList> spawnedByCode(double seconds) {
        return Optional.empty();
    }

    /** Starts a run of its own, at time 0, for a player to take part in. Unless overridden, nothing answers. */
    default Playthrough play() {
        return new Playthrough() {
            private double now;

            @Override
            public void advanceTo(double seconds) {
                now = Math.max(now, seconds);
            }

            @Override
            public WorldState state() {
                return stateAt(now);
            }
        };
    }
}
