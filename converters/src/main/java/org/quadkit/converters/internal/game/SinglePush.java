package org.quadkit.converters.internal.game;

import org.quadkit.converters.internal.scene.Bounds;

/** A pusher that goes once it has been touched. Its trigger zone does the pushing. */
public final class SinglePush extends GameEntity {
    /** Long enough for the player's next tick to meet the zone. */
    private static final double LINGER_SECONDS = 0.05;

    public SinglePush(Level level, EntitySpec spec) {
        super(level, spec);
    }

    @Override
    protected Bounds touchBox() {
        return worldBounds();
    }

    @Override
    protected void touched() {
        if (!isThinking()) {
            think(LINGER_SECONDS, this::remove);
        }
    }
}
