package org.quadkit.converters.internal.importer.halflife;

import org.quadkit.converters.internal.game.EntitySpec;
import org.quadkit.converters.internal.game.Level;
import org.quadkit.converters.internal.game.Plat;
import org.quadkit.converters.internal.game.UseType;
import org.quadkit.converters.internal.importer.common.EntityKeys;
import org.quadkit.converters.internal.scene.Bounds;

/** A lift, which may turn on its way, and may go only when it is fired. */
final class HalfLifePlat extends Plat {
    private static final int TOGGLES = 1;

    HalfLifePlat(Level level, EntitySpec spec) {
        super(
                level,
                spec,
                new Behavior(
                        EntityKeys.nonZero(spec.keys(), "height", spec.size().z() - 8),
                        MoverKeys.pace(spec.keys(), 150),
                        EntityKeys.hasFlag(spec.keys(), TOGGLES) ? -1 : 3,
                        25,
                        false));
    }

    /** Its turn takes as long as its rise. */
    @Override
    protected Stroke stroke() {
        Stroke rise = super.stroke();
        float degrees = className().equals("func_platrot") ? keys.number("rotation", 0) : 0;
        if (degrees == 0) {
            return rise;
        }
        double height = rise.start().distance(rise.end());
        double share = height / Math.max(height, Math.abs(degrees));
        return new Stroke(
                rise.start(),
                ZERO,
                rise.end(),
                MoverKeys.axis(keys).mul(degrees),
                way -> rise.pace().seconds(way * share));
    }

    @Override
    protected Bounds touchBox() {
        return hasFlag(TOGGLES) ? Bounds.EMPTY : super.touchBox();
    }

    /** To the game it is on while it is down. */
    @Override
    protected void use(UseType type) {
        if (!hasFlag(TOGGLES)) {
            super.use(type);
        } else if (state() == State.AT_END && type != UseType.OFF) {
            goBack();
        } else if (state() == State.AT_START && type != UseType.ON) {
            goOut();
        }
    }
}
