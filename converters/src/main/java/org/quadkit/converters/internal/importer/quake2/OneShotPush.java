package org.quadkit.converters.internal.importer.quake2;

import org.quadkit.converters.internal.game.EntitySpec;
import org.quadkit.converters.internal.game.GameEntity;
import org.quadkit.converters.internal.game.Level;
import org.quadkit.converters.internal.scene.Bounds;

/** A {@code trigger_push} that is gone once it has pushed. Its trigger zone does the pushing. */
final class OneShotPush extends GameEntity {
    private static final double FRAME_SECONDS = 0.1;

    OneShotPush(Level level, EntitySpec spec) {
        super(level, spec);
    }

    @Override
    protected Bounds touchBox() {
        return worldBounds();
    }

    @Override
    protected void touched() {
        if (!isThinking()) {
            think(FRAME_SECONDS, this::remove);
        }
    }
}
