package org.quadkit.converters.internal.scene;

import org.joml.Vector3dc;

/** What stops a walking player. Positions are those of the player's eye. */
public interface Solids {
    /** Empty space. */
    Solids NONE = (from, to) -> Sweep.CLEAR;

    /** Moves the player's box in a straight line until it meets something. */
    Sweep sweep(Vector3dc from, Vector3dc to);

    /**
     * How a sweep ended.
     *
     * @param fraction the share of the way that was free
     * @param hit the plane that stopped it, if the fraction is below 1
     * @param startsInside whether the box began inside a solid
     */
    record Sweep(double fraction, Plane hit, boolean startsInside) {
        public static final Sweep CLEAR = new Sweep(1, new Plane(0, 0, 1, 0), false);
    }
}
