package org.quadkit.converters.internal.game;

import org.joml.Vector3fc;
import org.quadkit.converters.internal.scene.Bounds;

/** A volume that fires its targets: once, or again after a wait. */
public class Trigger extends GameEntity {
    private final Behavior behavior;

    /**
     * A trigger's keys, as its game reads them.
     *
     * @param opener what sets it off besides being fired: {@code FIELD} for entering it, {@code OPERATION} for a shot
     * @param waitSeconds before it can fire again; if not above 0, it is removed
     * @param facing the way that a player must look, within a right angle; zero for any
     */
    public record Behavior(Door.Opener opener, double waitSeconds, Vector3fc facing) {}

    public Trigger(Level level, EntitySpec spec, Behavior behavior) {
        super(level, spec);
        this.behavior = behavior;
    }

    /** For a trigger that has no {@code message}. */
    public final Trigger withUsualMessage(String text) {
        if (message().isEmpty()) {
            setMessage(text);
        }
        return this;
    }

    /** For a trigger whose {@code message} is for a player who lacks its key. */
    public final Trigger withoutMessage() {
        setMessage("");
        return this;
    }

    @Override
    protected void use(UseType type) {
        trip();
    }

    /** Fires, unless it is waiting. */
    protected final void trip() {
        if (isThinking() || isRemoved()) {
            return;
        }
        if (behavior.waitSeconds > 0) {
            think(behavior.waitSeconds, () -> {});
        } else {
            remove();
        }
        fireTargets();
    }

    @Override
    protected Bounds touchBox() {
        return behavior.opener == Door.Opener.FIELD ? worldBounds() : Bounds.EMPTY;
    }

    @Override
    protected void touched() {
        if (behavior.facing.dot(level.playerForward()) >= 0) {
            trip();
        }
    }

    @Override
    protected boolean isOperable() {
        return behavior.opener == Door.Opener.OPERATION && !isThinking();
    }

    @Override
    protected void operate() {
        trip();
    }
}
