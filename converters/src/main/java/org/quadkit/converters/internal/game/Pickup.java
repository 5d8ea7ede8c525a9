package org.quadkit.converters.internal.game;

import org.quadkit.converters.internal.scene.Bounds;

/** An item that fires something when it is taken. The walker leaves all others where they lie. */
public final class Pickup extends GameEntity {
    private final Bounds box;

    private Pickup(Level level, EntitySpec spec, Bounds box) {
        super(level, spec);
        this.box = box;
    }

    /** {@code box} is the game's box for touching it, about its origin. */
    public static GameEntity of(Level level, EntitySpec spec, Bounds box) {
        boolean fires = spec.keys().get("target").isPresent()
                || spec.keys().get("killtarget").isPresent();
        return fires ? new Pickup(level, spec, box) : new GameEntity(level, spec);
    }

    @Override
    protected Bounds touchBox() {
        return box.moved(origin());
    }

    @Override
    protected void touched() {
        remove();
        fireTargets();
    }
}
