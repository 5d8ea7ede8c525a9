package org.quadkit.viewer.internal.walk;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.quadkit.converters.internal.scene.CollisionWorld;

/** Finds room for a player who is inside a solid. */
final class Unstick {
    private static final double FARTHEST = 512;
    private static final double DEEPEST_FLOOR = 65536;

    /** Towards the 26 neighbours of a cell: the short ways before the diagonals, and upward before downward. */
    static final List<Vector3dc> DIRECTIONS = directions();

    private Unstick() {}

    /** The position itself if it is free, else about the nearest free one with something below it. */
    static Optional<Vector3dc> from(CollisionWorld collision, Vector3dc position) {
        if (!collision.blocks(position)) {
            return Optional.of(position);
        }
        for (double distance = CollisionWorld.GAP; distance <= FARTHEST; distance += Math.min(distance, 8)) {
            for (Vector3dc direction : DIRECTIONS) {
                Vector3dc candidate = new Vector3d(position).fma(distance, direction);
                // Being pushed out of the map's far side is no rescue, but a nudge in mid-air is.
                if (!collision.blocks(candidate) && (distance < 1 || isOverGround(collision, candidate))) {
                    return Optional.of(candidate);
                }
            }
        }
        return Optional.empty();
    }

    /** Whether a fall from here would end on something. */
    static boolean isOverGround(CollisionWorld collision, Vector3dc position) {
        Vector3dc depths = position.sub(0, 0, DEEPEST_FLOOR, new Vector3d());
        return collision.sweep(position, depths).fraction() < 1;
    }

    private static List<Vector3dc> directions() {
        var directions = new ArrayList<Vector3dc>();
        for (int cell = 0; cell < 27; cell++) {
            int layer = cell / 9;
            int row = cell / 3 % 3;
            directions.add(new Vector3d(cell % 3 - 1, row - 1, 1 - layer));
        }
        directions.sort(Comparator.comparingDouble(Vector3dc::lengthSquared));
        return List.copyOf(directions.subList(1, directions.size()));
    }
}
