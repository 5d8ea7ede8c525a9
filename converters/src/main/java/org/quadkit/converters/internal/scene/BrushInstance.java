package org.quadkit.converters.internal.scene;

import java.util.List;
import org.joml.Vector3fc;

/**
 * A brush entity, such as a door, lift or wall: a range of the world's surfaces. Instances may share a range.
 *
 * @param model the number by which an entity's {@code model} key names it, as in {@code *3}; 0 if none does
 * @param alternates for each texture frame from 1 on, the first of as many surfaces again, which have those textures
 */
public record BrushInstance(
        int firstSurface, int surfaceCount, Vector3fc origin, int model, int entity, List<Integer> alternates)
        implements Instance {
    /** One with no alternate textures. */
    public BrushInstance(int firstSurface, int surfaceCount, Vector3fc origin, int model, int entity) {
        this(firstSurface, surfaceCount, origin, model, entity, List.of());
    }

    /** One whose map entity is not known. */
    public BrushInstance(int firstSurface, int surfaceCount, Vector3fc origin, int model) {
        this(firstSurface, surfaceCount, origin, model, NO_ENTITY);
    }

    public BrushInstance withAlternates(List<Integer> firstSurfaces) {
        return new BrushInstance(firstSurface, surfaceCount, origin, model, entity, List.copyOf(firstSurfaces));
    }

    public int frameCount() {
        return 1 + alternates.size();
    }

    /** The first of the surfaces that it shows in a {@link WorldState#frame}. Frames past the last start over. */
    public int firstSurfaceIn(int frame) {
        int shown = Math.floorMod(frame, frameCount());
        return shown == 0 ? firstSurface : alternates.get(shown - 1);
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
