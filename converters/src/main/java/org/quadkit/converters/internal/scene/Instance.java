package org.quadkit.converters.internal.scene;

import org.joml.Vector3fc;

/**
 * Geometry that is placed in a world and can move: brushes or a model. Its number is its index in
 * {@link World#instances}, and a {@link WorldState} says where it is in a frame.
 */
public sealed interface Instance permits BrushInstance, ModelInstance {
    /** The {@link #entity} of an instance whose map entity is not known. */
    int NO_ENTITY = -1;

    /** Where the origin of its own space is when the map is loaded. */
    Vector3fc origin();

    /** The index in {@link World#entities} of the entity that it came from, or {@link #NO_ENTITY}. */
    int entity();

    /** From its own space to the world's, when the map is loaded. */
    default Transform transform() {
        return Transform.at(origin());
    }
}
