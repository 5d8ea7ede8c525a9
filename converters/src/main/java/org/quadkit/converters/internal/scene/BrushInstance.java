package org.quadkit.converters.internal.scene;

import java.util.List;
import org.joml.Vector3fc;

/**
 * A brush entity, such as a door, lift or wall: a range of the world's surfaces. Instances may share a range.
 *
 * @param model the number by which an entity's {@code model} key names it, as in {@code *3}; 0 if none does
 */
public record BrushInstance(int firstSurface, int surfaceCount, Vector3fc origin, int model, int entity)
        implements Instance {
    /** One whose map entity is not known. */
    public BrushInstance(int firstSurface, int surfaceCount, Vector3fc origin, int model) {
        this(firstSurface, surfaceCount, origin, model, NO_ENTITY);
    }

    /** False for one that only collides, such as a wall made of clip brushes. */
    public boolean hasSurfaces() {
        return surfaceCount > 0;
    }

    /** Its own among all the surfaces of a world. */
    public List<Surface> surfacesIn(List<Surface> all) {
        return all.subList(firstSurface, firstSurface + surfaceCount);
    }
}
