package org.quadkit.converters.internal.geometry.collision;

import java.util.List;
import java.util.stream.Stream;
import org.joml.Vector3fc;
import org.quadkit.converters.internal.scene.CollisionWorld;

/**
 * Whose the colliders of a {@link ColliderSet} are, which is all that they need to follow a world state.
 *
 * @param playerCentre the middle of the player's box, from the eye
 */
public record Ownership(List<Run> solids, List<Run> lifts, List<Run> zones, Vector3fc playerCentre) {
    /**
     * The next {@code count} colliders, at least one.
     *
     * @param instance their owner, or {@link CollisionWorld#FIXED}
     * @param origin the owner's when the map is loaded
     */
    public record Run(int instance, Vector3fc origin, int count) {}

    /** Whether no instance owns anything. */
    public boolean isFixed() {
        return Stream.of(solids, lifts, zones)
                .flatMap(List::stream)
                .allMatch(run -> run.instance == CollisionWorld.FIXED);
    }
}
