package org.quadkit.converters.internal.importer.spawn;

import java.util.Optional;
import org.joml.Vector3f;
import org.joml.Vector3fc;
import org.quadkit.converters.internal.importer.common.EntityKeys;
import org.quadkit.converters.internal.importer.common.GameRules;
import org.quadkit.converters.internal.scene.TriggerEffect;
import org.quadkit.formats.entity.Entity;

/** What jump pads and wind tunnels do. */
final class Pushers {
    private static final float USUAL_SPEED = 1000;
    private static final float USUAL_WIND = 100;
    /** Quake and Quake II state a push in tens of units. */
    private static final float TENS = 10;
    /** Along each axis. Maps count on Quake's limit: the usual push is five times as fast. */
    private static final float FASTEST_IN_QUAKE = 2000;

    private static final float FASTEST = 4096;
    /** The mission pack's flag and the remaster's. */
    private static final int QUAKE2_STARTS_OFF = 2 | 8;

    private static final int HALF_LIFE_ONCE = 1;
    private static final int HALF_LIFE_STARTS_OFF = 2;

    private Pushers() {}

    /** The push of an entity along its angles. Empty if it starts off. */
    static Optional<TriggerEffect> straight(Entity pusher, GameRules rules) {
        Vector3f way = EntityKeys.direction(pusher);
        float speed = EntityKeys.nonZero(pusher, "speed", rules == GameRules.HALF_LIFE ? USUAL_WIND : USUAL_SPEED);
        // In Quake and Quake II a push to the east is written as 360 degrees, and 0 is none.
        boolean aimless = new Vector3f(EntityKeys.angles(pusher)).equals(0, 0, 0);
        boolean off = switch (rules) {
            case QUAKE -> aimless;
            case QUAKE2 ->
                aimless
                        || (EntityKeys.hasFlag(pusher, QUAKE2_STARTS_OFF)
                                && EntityKeys.name(pusher, "targetname").isPresent());
            case HALF_LIFE -> EntityKeys.hasFlag(pusher, HALF_LIFE_STARTS_OFF);
            case QUAKE3 -> false;
        };
        if (off) {
            return Optional.empty();
        }
        return Optional.of(
                switch (rules) {
                    case QUAKE ->
                        new TriggerEffect.Launch(limited(way.mul(speed).mul(TENS), FASTEST_IN_QUAKE));
                    case QUAKE2 ->
                        new TriggerEffect.Launch(limited(way.mul(speed).mul(TENS), FASTEST));
                    case HALF_LIFE ->
                        EntityKeys.hasFlag(pusher, HALF_LIFE_ONCE)
                                ? new TriggerEffect.Launch(limited(way.mul(speed), FASTEST))
                                : new TriggerEffect.Wind(limited(way.mul(speed), FASTEST));
                    case QUAKE3 -> new TriggerEffect.Launch(limited(way.mul(speed), FASTEST));
                });
    }

    /** The throw from a point whose arc is highest at {@code apex}. Empty unless that is the higher of the two. */
    static Optional<TriggerEffect> arc(Vector3fc from, Vector3fc apex) {
        Vector3f way = apex.sub(from, new Vector3f());
        float seconds = (float) Math.sqrt(2 * way.z / TriggerEffect.GRAVITY);
        Vector3f velocity = way.mul(1, 1, 2).div(seconds);
        return velocity.isFinite() ? Optional.of(new TriggerEffect.Launch(velocity)) : Optional.empty();
    }

    private static Vector3fc limited(Vector3f velocity, float most) {
        return velocity.min(new Vector3f(most)).max(new Vector3f(-most));
    }
}
