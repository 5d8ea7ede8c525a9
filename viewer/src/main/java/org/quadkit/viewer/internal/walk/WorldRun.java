package org.quadkit.viewer.internal.walk;

import org.quadkit.converters.internal.scene.Playthrough;
import org.quadkit.converters.internal.scene.Simulation;
import org.quadkit.converters.internal.scene.StateOverride;
import org.quadkit.converters.internal.scene.World;
import org.quadkit.converters.internal.scene.WorldState;

/** A world as one player has it: a {@link Playthrough} and its clock. For one thread. */
public final class WorldRun {
    private final World world;
    private final Playthrough game;
    private final StateOverride pinned;
    private double seconds;

    /** Starts as the unattended world is at a time. What {@code pinned} names stays so, whatever the game does. */
    public WorldRun(World world, double seconds, StateOverride pinned) {
        this.world = world;
        this.pinned = pinned;
        this.seconds = seconds;
        game = world.simulation().play();
        game.advanceTo(seconds);
    }

    /** At the map's start. */
    public WorldRun(World world) {
        this(world, 0, StateOverride.NONE);
    }

    public World world() {
        return world;
    }

    /** Whether any game logic runs. If none does, doors are not solid and the shafts of lifts stand in for them. */
    public boolean isLive() {
        return !world.simulation().equals(Simulation.STATIC);
    }

    public double seconds() {
        return seconds;
    }

    public WorldState state() {
        return pinned.applyTo(world, game.state());
    }

    public Playthrough game() {
        return game;
    }

    /** The clock never runs backward. */
    void advanceTo(double time) {
        if (time > seconds) {
            seconds = time;
            game.advanceTo(time);
        }
    }
}
