package org.quadkit.converters.internal.importer.quake;

import org.joml.Vector3f;
import org.quadkit.converters.internal.game.BinaryMover;
import org.quadkit.converters.internal.game.EntitySpec;
import org.quadkit.converters.internal.game.Level;
import org.quadkit.converters.internal.game.UseType;
import org.quadkit.converters.internal.importer.common.EntityKeys;

/** Scourge of Armagon's {@code func_rotate_door}, which turns its targets by its angles and back. */
final class RotateDoor extends BinaryMover {
    private static final int STAYS_OPEN = 1;

    RotateDoor(Level level, EntitySpec spec) {
        super(level, spec, stroke(spec));
    }

    /** Its {@code speed} is the seconds that a swing takes. */
    private static Stroke stroke(EntitySpec spec) {
        var angles = new Vector3f(EntityKeys.angles(spec.keys()));
        return Stroke.turning(
                spec.origin(), angles, Pace.steady(angles.length() / EntityKeys.nonZero(spec.keys(), "speed", 2)));
    }

    @Override
    protected void link() {
        RotatedPart.attachTargets(level, this);
    }

    @Override
    protected void use(UseType type) {
        if (state() == State.AT_START) {
            goOut();
        } else if (state() == State.AT_END) {
            goBack();
        }
    }

    @Override
    protected void reachedStart() {
        if (hasFlag(STAYS_OPEN)) {
            goOut();
        }
    }

    @Override
    protected void activate() {
        if (!isOut()) {
            goOut();
        }
    }
}
