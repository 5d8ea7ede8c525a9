package org.quadkit.viewer.internal.walk;

import java.util.OptionalDouble;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.quadkit.converters.internal.scene.CollisionWorld;

/** Moves of a body that something other than the ground holds up: a liquid, a ladder or a lift. */
final class AirborneMoves {
    /** The most that a swimmer's feet rise to get out: enough for a bank 32 units above the surface. */
    private static final double HIGHEST_BANK = 80;
    /** How far before the body a bank is felt for. */
    private static final double REACH = 4;

    private static final double RUNG = 4;

    private AirborneMoves() {}

    /** Glides along what is in the way, or over it if it is no higher than a step. */
    static SlideMove take(CollisionWorld collision, Vector3dc from, Vector3dc velocity, double seconds) {
        SlideMove direct = SlideMove.free(collision, from, velocity, seconds);
        var level = new Vector3d(velocity.x(), velocity.y(), 0);
        if (!direct.touched()) {
            return direct;
        }
        SlideMove over = SlideMove.level(collision, StepMove.shifted(collision, from, StepMove.STEP), level, seconds);
        StepMove onStep = StepMove.settle(collision, over, over.position().z() - from.z());
        boolean gains = level.dot(over.position()) > level.dot(direct.position()) + 1e-3;
        return gains && onStep.grounded() ? new SlideMove(onStep.position(), over.velocity(), true) : direct;
    }

    /** How far the body must rise to get onto a bank that blocks the level way {@code heading}; empty if none does. */
    static OptionalDouble bank(CollisionWorld collision, Vector3dc from, Vector3dc heading) {
        if (heading.lengthSquared() == 0) {
            return OptionalDouble.empty();
        }
        Vector3dc ahead = heading.normalize(REACH, new Vector3d());
        if (isClear(collision, from, ahead)) {
            return OptionalDouble.empty();
        }
        double headroom = StepMove.shifted(collision, from, HIGHEST_BANK).z() - from.z();
        for (double rise = RUNG; rise < headroom + RUNG; rise += RUNG) {
            Vector3dc raised = from.add(0, 0, Math.min(rise, headroom), new Vector3d());
            // A wall that leans back is clear of the body higher up, too, but has nothing to stand on.
            if (isClear(collision, raised, ahead)
                    && StepMove.settle(
                                    collision, new SlideMove(raised.add(ahead, new Vector3d()), ahead, false), 2 * RUNG)
                            .grounded()) {
                return OptionalDouble.of(rise);
            }
        }
        return OptionalDouble.empty();
    }

    private static boolean isClear(CollisionWorld collision, Vector3dc from, Vector3dc direction) {
        return collision.sweep(from, from.add(direction, new Vector3d())).fraction() == 1;
    }
}
