package org.quadkit.viewer.internal.walk;

import java.util.ArrayList;
import java.util.List;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.quadkit.converters.internal.scene.CollisionWorld;
import org.quadkit.converters.internal.scene.CollisionWorld.Sweep;
import org.quadkit.converters.internal.scene.Plane;

/**
 * The outcome of a move that glides along whatever it meets.
 *
 * @param velocity what is left of the velocity
 * @param touched whether anything was in the way
 */
record SlideMove(Vector3dc position, Vector3dc velocity, boolean touched) {
    private static final int MAX_CLIP_PLANES = 6;

    /** Overclip: the fraction of its speed with which a slide leaves a plane, so that rounding does not hit it again. */
    private static final double OVERCLIP = 1e-5;

    /** A move in any direction. */
    static SlideMove free(CollisionWorld collision, Vector3dc from, Vector3dc velocity, double seconds) {
        return move(collision, from, velocity, seconds, false);
    }

    /** A move that keeps its height, by taking every slope for an upright wall. */
    static SlideMove level(CollisionWorld collision, Vector3dc from, Vector3dc velocity, double seconds) {
        return move(collision, from, velocity, seconds, true);
    }

    private static SlideMove move(
            CollisionWorld collision, Vector3dc from, Vector3dc wanted, double seconds, boolean level) {
        var position = new Vector3d(from);
        var walls = new ArrayList<Vector3dc>();
        Vector3dc velocity = wanted;
        double left = seconds;
        while (walls.size() < MAX_CLIP_PLANES && velocity.lengthSquared() > 0) {
            Vector3dc goal = new Vector3d(position).fma(left, velocity);
            Sweep sweep = collision.sweep(position, goal);
            if (sweep.fraction() == 1) {
                return new SlideMove(goal, velocity, !walls.isEmpty());
            }
            position.lerp(goal, sweep.fraction());
            left *= 1 - sweep.fraction();
            Plane hit = sweep.hit();
            var wall = new Vector3d(hit.x(), hit.y(), level ? 0 : hit.z());
            if (sweep.startsInside() || wall.lengthSquared() == 0) {
                break;
            }
            walls.add(wall.normalize());
            velocity = clipVelocity(wanted, walls);
        }
        return new SlideMove(position, new Vector3d(), wanted.lengthSquared() > 0);
    }

    /** What is left of a velocity that may enter none of the walls: along one, along the crease of two, or nothing. */
    private static Vector3dc clipVelocity(Vector3dc wanted, List<Vector3dc> walls) {
        double overclip = OVERCLIP * wanted.length();
        for (Vector3dc wall : walls) {
            Vector3dc along = new Vector3d(wanted).fma(overclip - wanted.dot(wall), wall);
            if (wanted.dot(wall) < overclip && clears(along, walls)) {
                return along;
            }
        }
        Vector3dc best = new Vector3d();
        for (int first = 0; first < walls.size(); first++) {
            for (int second = 0; second < first; second++) {
                Vector3d crease = walls.get(first).cross(walls.get(second), new Vector3d());
                Vector3d away = walls.get(first).add(walls.get(second), new Vector3d());
                if (crease.lengthSquared() > 1e-10) {
                    crease.mul(wanted.dot(crease) / crease.lengthSquared());
                    crease.fma(OVERCLIP * crease.length(), away.normalize());
                    if (crease.lengthSquared() > best.lengthSquared() && clears(crease, walls)) {
                        best = crease;
                    }
                }
            }
        }
        return best;
    }

    private static boolean clears(Vector3dc velocity, List<Vector3dc> walls) {
        return walls.stream().allMatch(wall -> velocity.dot(wall) >= 0);
    }
}
