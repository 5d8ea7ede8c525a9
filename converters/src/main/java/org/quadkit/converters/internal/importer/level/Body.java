package org.quadkit.converters.internal.importer.level;

import java.util.Optional;
import org.quadkit.converters.internal.scene.Bounds;

/**
 * The box of a monster, item or player, and how the game puts it into the world.
 *
 * @param box about the origin; one of no size is a point
 * @param lift how far the game raises it first
 */
public record Body(Bounds box, float lift, Placing placing) {
    public static final Bounds POINT = new Bounds(0, 0, 0, 0, 0, 0);

    /** The games' tests. */
    public enum Placing {
        /** It is dropped, and removed unless it reaches a floor. */
        DROPPED_OR_REMOVED,
        /** The same, but one that never gets out of solid stays there. */
        DROPPED_OR_LEFT,
        /** It is removed if it so much as touches a brush. */
        CLEAR_OR_REMOVED,
        /** It is dropped, and cannot move if it is then in solid. */
        WALKING,
        /** It stays where it is. */
        FLOATING,
        /** A player, whom the engine tries to nudge free. */
        NUDGED
    }

    /** A box that is square from above. */
    public static Bounds upright(float radius, float bottom, float top) {
        return new Bounds(-radius, -radius, bottom, radius, radius, top);
    }

    public static Optional<Body> walking(float radius, float bottom, float top) {
        return Optional.of(new Body(upright(radius, bottom, top), 1, Placing.WALKING));
    }

    public static Optional<Body> floating(float radius, float bottom, float top) {
        return Optional.of(new Body(upright(radius, bottom, top), 0, Placing.FLOATING));
    }
}
