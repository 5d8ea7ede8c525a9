package org.quadkit.converters.internal.importer.spawn;

import java.util.Optional;
import org.joml.Vector3f;
import org.joml.Vector3fc;
import org.quadkit.converters.internal.importer.common.EntityKeys;
import org.quadkit.converters.internal.scene.TriggerEffect;
import org.quadkit.formats.entity.Entity;

/** The velocities that jump pads and wind tunnels give. */
public final class Pushers {
    /** For a pusher without a {@code speed} key, in most games. */
    public static final float USUAL_SPEED = 1000;
    /** Along each axis, for a game that sets no lower limit. */
    public static final float MAX_SPEED = 4096;

    private Pushers() {}

    /** Along the pusher's angles, at its speed times {@code scale}, and clamped on each axis to {@code maxSpeed}. */
    public static Vector3fc velocity(Entity pusher, float usualSpeed, float scale, float maxSpeed) {
        return EntityKeys.direction(pusher)
                .mul(EntityKeys.nonZero(pusher, "speed", usualSpeed))
                .mul(scale)
                .min(new Vector3f(maxSpeed))
                .max(new Vector3f(-maxSpeed));
    }

    /** Whether any angle is not 0. Where 0 means no push, one to the east is written as 360 degrees. */
    public static boolean hasAngles(Entity pusher) {
        return !new Vector3f(EntityKeys.angles(pusher)).equals(0, 0, 0);
    }

    /** The throw from a point whose arc is highest at {@code apex}. Empty unless that is the higher of the two. */
    static Optional<TriggerEffect> arc(Vector3fc from, Vector3fc apex) {
        Vector3f offset = apex.sub(from, new Vector3f());
        float seconds = (float) Math.sqrt(2 * offset.z / TriggerEffect.GRAVITY);
        Vector3f velocity = offset.mul(1, 1, 2).div(seconds);
        return velocity.isFinite() ? Optional.of(new TriggerEffect.Launch(velocity)) : Optional.empty();
    }
}
