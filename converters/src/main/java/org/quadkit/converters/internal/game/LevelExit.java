package org.quadkit.converters.internal.game;

import org.quadkit.converters.internal.scene.Bounds;
import org.quadkit.converters.internal.scene.GameEvent;

/** Leads to another map. */
public final class LevelExit extends GameEntity {
    /** So that a map that fails to load can be walked on, and its exit tried again. */
    private static final double PAUSE_SECONDS = 3;

    private final GameEvent.Exit exit;
    private final boolean byTouch;
    private final Cooldown pause = new Cooldown(this);

    /** Unless it acts {@code byTouch}, it must be fired. */
    public LevelExit(Level level, EntitySpec spec, GameEvent.Exit exit, boolean byTouch) {
        super(level, spec);
        this.exit = exit;
        this.byTouch = byTouch;
    }

    @Override
    protected Bounds touchBox() {
        return byTouch ? worldBounds() : Bounds.EMPTY;
    }

    @Override
    protected void touched() {
        leave();
    }

    @Override
    protected void use(UseType type) {
        if (!byTouch) {
            leave();
        }
    }

    private void leave() {
        if (!exit.map().isEmpty() && pause.tryStart(PAUSE_SECONDS)) {
            fireTargets();
            level.tell(exit);
        }
    }
}
