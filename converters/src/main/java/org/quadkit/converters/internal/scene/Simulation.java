package org.quadkit.converters.internal.scene;

/** What happens in a world as time passes. */
@FunctionalInterface
public interface Simulation {
    /** Moves nothing. */
    Simulation STATIC = seconds -> WorldState.INITIAL;

    /** The state so long after the map's start. The same time gives an equal state, whatever was asked before. */
    WorldState stateAt(double seconds);
}
