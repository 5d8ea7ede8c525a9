package org.quadkit.viewer.internal.walk;

import java.util.Optional;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.quadkit.converters.internal.scene.CollisionWorld;
import org.quadkit.converters.internal.scene.CollisionWorld.Sweep;

/**
 * The outcome of a move on the ground, which follows slopes and stairs up and down.
 *
 * @param grounded whether it ends on something to stand on
 */
record StepMove(Vector3dc position, Vector3dc velocity, boolean grounded) {
    /** The highest step. */
    static final double STEP = 18;

    /** The most that a floor rises for each unit forward: just over 45 degrees. */
    static final double STEEPEST_RISE = 1.02;

    private static final double FLOOR_NORMAL_Z = 1 / Math.hypot(1, STEEPEST_RISE);

    /** How far ahead the top of a step with a slanted or rounded front is looked for. */
    private static final double NOSING = 16;

    /** Moves with a level velocity from a position on the ground. */
    static StepMove take(CollisionWorld collision, Vector3dc from, Vector3dc velocity, double seconds) {
        SlideMove best = SlideMove.level(collision, from, velocity, seconds);
        StepMove stride = settle(collision, best, STEP);
        // The lowest lift comes first: a full one would catch on the lintel over a ramp or a low sill.
        double[] lifts = {velocity.length() * seconds * STEEPEST_RISE, STEP / 2, STEP};
        for (int attempt = 0; attempt < lifts.length && best.touched(); attempt++) {
            SlideMove over = SlideMove.level(collision, shifted(collision, from, lifts[attempt]), velocity, seconds);
            if (velocity.dot(over.position()) > velocity.dot(best.position()) + 1e-3) {
                Optional<StepMove> landed =
                        comeDown(collision, over, over.position().z() - from.z());
                if (landed.isPresent()) {
                    best = over;
                    stride = landed.get();
                }
            }
        }
        return stride;
    }

    /** Ends a move that was made {@code lift} above the ground. Empty if it would only climb a steep slope. */
    private static Optional<StepMove> comeDown(CollisionWorld collision, SlideMove over, double lift) {
        StepMove settled = settle(collision, over, lift + STEP);
        if (settled.grounded) {
            return Optional.of(settled);
        }
        Vector3dc lowered = shifted(collision, over.position(), -lift);
        if (over.position().z() - lowered.z() > lift - 1e-6) {
            return Optional.of(new StepMove(lowered, over.velocity(), false));
        }
        return leadsToTread(collision, over, lift)
                ? Optional.of(new StepMove(lowered, over.velocity(), true))
                : Optional.empty();
    }

    /** Puts the end of a slide down on a floor no more than {@code depth} below it, if there is one. */
    static StepMove settle(CollisionWorld collision, SlideMove slide, double depth) {
        Vector3dc below = slide.position().sub(0, 0, depth + 2 * CollisionWorld.GAP, new Vector3d());
        Sweep sweep = collision.sweep(slide.position(), below);
        if (sweep.fraction() < 1 && !sweep.startsInside() && sweep.hit().z() >= FLOOR_NORMAL_Z) {
            return new StepMove(slide.position().lerp(below, sweep.fraction(), new Vector3d()), slide.velocity(), true);
        }
        return new StepMove(slide.position(), slide.velocity(), false);
    }

    /** A position moved up or down as far as there is room. */
    static Vector3dc shifted(CollisionWorld collision, Vector3dc from, double rise) {
        Vector3dc goal = from.add(0, 0, rise, new Vector3d());
        return from.lerp(goal, collision.sweep(from, goal).fraction(), new Vector3d());
    }

    private static boolean leadsToTread(CollisionWorld collision, SlideMove over, double lift) {
        double speed = over.velocity().length();
        return speed > 0
                && settle(collision, SlideMove.level(collision, over.position(), over.velocity(), NOSING / speed), lift)
                        .grounded;
    }
}
