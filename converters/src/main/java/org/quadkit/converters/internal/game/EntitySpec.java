package org.quadkit.converters.internal.game;

import org.joml.Vector3f;
import org.joml.Vector3fc;
import org.quadkit.converters.internal.scene.Bounds;
import org.quadkit.formats.entity.Entity;

/**
 * An entity that is there when the map starts.
 *
 * @param number its index in the map's list
 * @param origin where it stands; an item has been dropped to its floor
 * @param bounds of its brush model in its own space, grown by one unit as every engine grows them; or empty
 */
public record EntitySpec(int number, Entity keys, Vector3fc origin, Bounds bounds) {
    /** Zero if it has no brush model. */
    public Vector3fc size() {
        return bounds.isEmpty() ? new Vector3f() : bounds.size();
    }
}
