package org.quadkit.converters.internal.importer.halflife;

import org.joml.Vector3fc;
import org.quadkit.converters.internal.game.EntitySpec;
import org.quadkit.converters.internal.game.GameEntity;
import org.quadkit.converters.internal.game.Level;
import org.quadkit.converters.internal.game.UseType;
import org.quadkit.converters.internal.importer.common.EntityKeys;

/** A belt that carries a player, and that firing reverses. */
final class Conveyor extends GameEntity {
    private static final int LOOKS_ONLY = 1;

    private boolean isReversed;

    Conveyor(Level level, EntitySpec spec) {
        super(level, spec);
    }

    @Override
    protected void use(UseType type) {
        isReversed = !isReversed;
    }

    @Override
    protected Vector3fc conveyorVelocity() {
        float speed = Math.max(-Materials.FASTEST_CONVEYOR, Math.min(Materials.FASTEST_CONVEYOR, number("speed", 100)));
        return hasFlag(LOOKS_ONLY) ? ZERO : EntityKeys.direction(keys).mul(isReversed ? -speed : speed);
    }

    @Override
    protected Object phase() {
        return isReversed;
    }
}
