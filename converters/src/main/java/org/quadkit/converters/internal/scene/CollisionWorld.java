package org.quadkit.converters.internal.scene;

import java.util.List;
import org.joml.Vector3dc;

/** What stops a walking player. Positions are those of the player's eye. */
public interface CollisionWorld {
    /** Empty space. */
    CollisionWorld NONE = (from, to) -> Sweep.CLEAR;

    /** With nowhere to stand, a visitor flies. */
    CollisionWorld EVERYWHERE = (from, to) -> new Sweep(0, Sweep.CLEAR.hit(), true);

    /** How far short of a surface a sweep stops, so that rounding never leaves the box inside it. */
    double GAP = 1.0 / 32;

    /** Moves the player's box in a straight line until it meets something. */
    Sweep sweep(Vector3dc from, Vector3dc to);

    /** Whether the player's box overlaps a solid. */
    default boolean blocks(Vector3dc eye) {
        return sweep(eye, eye).startsInside();
    }

    /** Whether a player who falls through this point has left the map: it is below everything, or in a deadly pit. */
    default boolean isAbyss(Vector3dc eye) {
        return false;
    }

    /** What acts on a player here, in the map's order. */
    default List<TriggerEffect> influencesAt(Vector3dc eye) {
        return List.of();
    }

    /** The same without the platforms of lifts, which never move and would block their own shafts. */
    default CollisionWorld withoutLifts() {
        return this;
    }

    /**
     * How a sweep ended.
     *
     * @param fraction the fraction of the move that was completed
     * @param hit the plane that stopped it, if the fraction is below 1
     * @param startsInside whether the box began inside a solid; the fraction is then 0
     */
    record Sweep(double fraction, Plane hit, boolean startsInside) {
        public static final Sweep CLEAR = new Sweep(1, new Plane(0, 0, 1, 0), false);
    }
}
