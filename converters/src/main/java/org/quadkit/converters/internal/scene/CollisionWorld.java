package org.quadkit.converters.internal.scene;

import java.util.List;
import java.util.Optional;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/** What stops a moving box. That is the player's, with positions at its eye, unless {@link #forBox} gave another. */
public interface CollisionWorld {
    /** Empty space. */
    CollisionWorld NONE = (from, to) -> Sweep.CLEAR;

    /** With nowhere to stand, a visitor flies. */
    CollisionWorld EVERYWHERE = (from, to) -> new Sweep(0, Sweep.CLEAR.hit(), true);

    /** How far short of a surface a sweep stops, so that rounding never leaves the box inside it. */
    double GAP = 1.0 / 32;

    /** The instance of a sweep that met the fixed world, or nothing. */
    int FIXED = -1;

    /** Moves the box in a straight line until it meets something. */
    Sweep sweep(Vector3dc from, Vector3dc to);

    /**
     * The same solids for another box, given about the position that is swept; one of no size is a point, which clip
     * brushes let through. In Quake and Half-Life the box takes the size of a compiled hull, as in the engines. Pits
     * and trigger zones stay the player's. Empty if the solids are only known grown by the player's box, as those of a
     * pack are; from version 2, one that has game logic sweeps a point too.
     */
    default Optional<CollisionWorld> forBox(Bounds box) {
        return equals(NONE) || equals(EVERYWHERE) ? Optional.of(this) : Optional.empty();
    }

    /**
     * The same with each instance's solids, liquids and ladders where a state has it, or gone. It costs nothing to
     * make. A version 1 pack does not say whose a solid is, so there they all stay where they were loaded.
     */
    default CollisionWorld in(WorldState state) {
        return this;
    }

    /** Whether the box overlaps a solid. */
    default boolean blocks(Vector3dc eye) {
        return sweep(eye, eye).startsInside();
    }

    /** Whether a player who falls through this point has left the map: it is below everything, or in a deadly pit. */
    default boolean isAbyss(Vector3dc eye) {
        return false;
    }

    /** What acts on a player here, in the map's order. */
    default List<TriggerEffect> effectsAt(Vector3dc eye) {
        return List.of();
    }

    /** The {@link TriggerEffect.Liquid#tint} of the liquid that an eye is in, or 0. */
    default int tintAt(Vector3dc eye) {
        for (TriggerEffect effect : effectsAt(eye.add(0, 0, TriggerEffect.Liquid.WAIST, new Vector3d()))) {
            if (effect instanceof TriggerEffect.Liquid liquid && liquid.tint() != 0) {
                return liquid.tint();
            }
        }
        return 0;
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
     * @param instance the index in {@link World#instances} of what it hit or began in, or {@link #FIXED}
     */
    record Sweep(double fraction, Plane hit, boolean startsInside, int instance) {
        public static final Sweep CLEAR = new Sweep(1, new Plane(0, 0, 1, 0), false);

        /** One that met no instance. */
        public Sweep(double fraction, Plane hit, boolean startsInside) {
            this(fraction, hit, startsInside, FIXED);
        }
    }
}
