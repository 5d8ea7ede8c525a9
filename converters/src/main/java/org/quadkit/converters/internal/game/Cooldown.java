package org.quadkit.converters.internal.game;

/** Lets something happen at most once in a while, such as a message on every tick of a touch. */
public final class Cooldown {
    private final GameEntity owner;
    private boolean isRunning;

    public Cooldown(GameEntity owner) {
        this.owner = owner;
    }

    /** Returns false if it is still running. */
    public boolean tryStart(double seconds) {
        if (isRunning) {
            return false;
        }
        isRunning = true;
        owner.after(seconds, () -> isRunning = false);
        return true;
    }
}
