package org.quadkit.converters.internal.scene;

import java.util.List;
import org.joml.Vector3f;
import org.joml.Vector3fc;

/** A run of a {@link Simulation} with a player in it. For one thread. Instances are named by their index. */
public interface Playthrough {
    /** Lets time pass, up to so many seconds after the map's start. It never runs backward. */
    void advanceTo(double seconds);

    WorldState state();

    /** Whether {@link #touch} teleports and throws the player, in the place of the collision world's zones. */
    default boolean movesPlayer() {
        return false;
    }

    /**
     * The player is here now, looks along the unit vector {@code forward}, and sets off the triggers that it is in.
     * Returns what the game does to it.
     */
    default List<TriggerEffect> touch(Vector3fc eye, Vector3fc forward) {
        return List.of();
    }

    /** The player walks against an instance, or stands on it. */
    default void bump(int instance) {}

    /** An instance has moved into a player who cannot give way. */
    default void block(int instance) {}

    /** How fast an instance's surface carries a player along, besides its own movement. */
    default Vector3fc conveyorVelocity(int instance) {
        return new Vector3f();
    }

    /**
     * Uses or shoots the first thing along a line, and returns whether anything answered.
     *
     * @param distance to the first solid on the line
     * @param instance that solid's, or {@link CollisionWorld#FIXED}
     */
    default boolean operate(Vector3fc eye, Vector3fc forward, float distance, int instance) {
        return false;
    }

    /** Leaves every target as firing it would, for good: doors open, lights on, trains running. */
    default void activateAll() {}

    /** Those since the last call. */
    default List<GameEvent> takeEvents() {
        return List.of();
    }
}
