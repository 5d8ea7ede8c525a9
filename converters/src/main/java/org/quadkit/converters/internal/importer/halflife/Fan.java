package org.quadkit.converters.internal.importer.halflife;

import org.joml.Vector3f;
import org.quadkit.converters.internal.game.EntitySpec;
import org.quadkit.converters.internal.game.Level;
import org.quadkit.converters.internal.game.Rotator;
import org.quadkit.converters.internal.game.UseType;
import org.quadkit.converters.internal.importer.common.EntityKeys;
import org.quadkit.formats.entity.Entity;

/** A {@code func_rotating}. Whatever firing asks, it toggles. */
final class Fan extends Rotator {
    private static final int STARTS_ON = 1;
    private static final int ROLLS = 4;
    private static final int PITCHES = 8;
    private static final int GATHERS_SPEED = 16;
    private static final double START_SECONDS = 1.5;

    Fan(Level level, EntitySpec spec) {
        super(level, spec, rate(spec.keys()), rampSeconds(spec.keys()), false);
        setAngles(MoverKeys.angles(keys));
    }

    private static Vector3f rate(Entity keys) {
        return MoverKeys.axis(keys, ROLLS, PITCHES).mul(MoverKeys.sense(keys) * Math.max(0, keys.number("speed", 0)));
    }

    /** Its friction is the percentage of its speed that it gains in a tenth of a second. */
    private static double rampSeconds(Entity keys) {
        return EntityKeys.hasFlag(keys, GATHERS_SPEED)
                ? 10 / Math.abs(EntityKeys.nonZero(keys, "fanfriction", 100))
                : 0;
    }

    @Override
    protected void link() {
        if (hasFlag(STARTS_ON)) {
            think(START_SECONDS, this::activate);
        }
    }

    @Override
    protected void use(UseType type) {
        super.use(UseType.TOGGLE);
    }

    @Override
    protected void activate() {
        super.use(UseType.ON);
    }
}
