package org.quadkit.converters.internal.geometry.collision;

import java.util.List;
import org.joml.Vector3fc;

/** The solid parts of one of a map's models, in its own space. */
public interface CollisionModel {
    /** Its colliders at {@code origin}, grown so that the player's eye is swept as a point. */
    List<Collider> forPlayer(Vector3fc origin);

    /** Its colliders at {@code origin} for any box that a {@link HullSet} gives this hull. */
    List<Collider> forHull(int hull, Vector3fc origin);
}
