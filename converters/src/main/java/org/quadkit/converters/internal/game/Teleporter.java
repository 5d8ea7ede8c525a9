package org.quadkit.converters.internal.game;

import org.quadkit.converters.internal.scene.Bounds;

/** A teleporter that only takes a player for a moment after it is fired. Its trigger zone does the moving. */
public final class Teleporter extends GameEntity {
    private final double onSeconds;

    public Teleporter(Level level, EntitySpec spec, double onSeconds) {
        super(level, spec);
        this.onSeconds = onSeconds;
        setShown(name().isEmpty());
    }

    @Override
    protected void use(UseType type) {
        if (!name().isEmpty()) {
            setShown(true);
            think(onSeconds, () -> setShown(false));
        }
    }

    @Override
    protected Bounds touchBox() {
        return worldBounds();
    }

    @Override
    protected void touched() {
        fireTargets();
    }
}
