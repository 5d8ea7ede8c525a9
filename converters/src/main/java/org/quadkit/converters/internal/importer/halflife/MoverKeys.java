package org.quadkit.converters.internal.importer.halflife;

import org.joml.Vector3f;
import org.quadkit.converters.internal.game.BinaryMover;
import org.quadkit.converters.internal.game.EntitySpec;
import org.quadkit.converters.internal.importer.common.EntityKeys;
import org.quadkit.formats.entity.Entity;

/** The keys and flags that Half-Life's movers share. */
final class MoverKeys {
    static final int STARTS_OPEN = 1;
    private static final int BACKWARDS = 2;
    private static final int ROLLS = 64;
    private static final int PITCHES = 128;

    private MoverKeys() {}

    static Vector3f angles(Entity keys) {
        return new Vector3f(EntityKeys.angles(keys));
    }

    /** Which of pitch, yaw and roll it turns by, as a unit vector. */
    static Vector3f axis(Entity keys) {
        return axis(keys, ROLLS, PITCHES);
    }

    static Vector3f axis(Entity keys, int rollFlag, int pitchFlag) {
        if (EntityKeys.hasFlag(keys, rollFlag)) {
            return new Vector3f(0, 0, 1);
        }
        return EntityKeys.hasFlag(keys, pitchFlag) ? new Vector3f(1, 0, 0) : new Vector3f(0, 1, 0);
    }

    /** 1, or -1 for one that turns backwards. */
    static float sense(Entity keys) {
        return EntityKeys.hasFlag(keys, BACKWARDS) ? -1 : 1;
    }

    /** By its own size less {@code lip}. Unlike Quake, the game takes off the unit that the engine adds to each side. */
    static BinaryMover.Stroke slide(EntitySpec spec, float lip, float usualSpeed) {
        Vector3f direction = EntityKeys.direction(spec.keys());
        float size = direction
                .absolute(new Vector3f())
                .dot(new Vector3f(spec.size()).sub(2, 2, 2).absolute());
        return BinaryMover.Stroke.sliding(spec.origin(), direction.mul(size - lip), pace(spec.keys(), usualSpeed));
    }

    /** From its angles, by its {@code distance} in degrees. */
    static BinaryMover.Stroke turn(EntitySpec spec, float usualSpeed) {
        Entity keys = spec.keys();
        Vector3f end = angles(keys).fma(sense(keys) * keys.number("distance", 0), axis(keys));
        return new BinaryMover.Stroke(spec.origin(), angles(keys), spec.origin(), end, pace(keys, usualSpeed));
    }

    static BinaryMover.Pace pace(Entity keys, float usualSpeed) {
        return BinaryMover.Pace.steady(EntityKeys.nonZero(keys, "speed", usualSpeed));
    }
}
