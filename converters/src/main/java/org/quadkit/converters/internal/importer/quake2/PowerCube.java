package org.quadkit.converters.internal.importer.quake2;

import org.quadkit.converters.internal.game.EntitySpec;
import org.quadkit.converters.internal.game.GameEntity;
import org.quadkit.converters.internal.game.Level;
import org.quadkit.converters.internal.game.UseType;
import org.quadkit.converters.internal.scene.Bounds;

/** {@code key_power_cube}, the one item whose spawn flags the game keeps. */
final class PowerCube extends GameEntity {

    private static final int WAITS = 1;
    private static final int NO_TOUCH = 2;

    PowerCube(Level level, EntitySpec spec) {
        super(level, spec);
        setShown(!hasFlag(WAITS));
    }

    @Override
    protected void use(UseType type) {
        setShown(true);
    }

    @Override
    protected void activate() {
        setShown(true);
    }

    @Override
    protected Bounds touchBox() {
        return hasFlag(NO_TOUCH) || target().isEmpty() ? Bounds.EMPTY : Quake2StockRules.ITEM.moved(origin());
    }

    @Override
    protected void touched() {
        remove();
        fireTargets();
    }
}
