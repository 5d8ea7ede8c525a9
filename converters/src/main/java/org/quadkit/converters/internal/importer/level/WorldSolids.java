package org.quadkit.converters.internal.importer.level;

import java.util.List;
import org.joml.Vector3fc;
import org.quadkit.converters.internal.scene.Bounds;
import org.quadkit.converters.internal.scene.Plane;
import org.quadkit.formats.Box;
import org.quadkit.formats.bsp.BspPlane;

/**
 * Tests places against a map's fixed world, straight from its lumps and as its engine does. Nothing is built first, so
 * it suits a few thousand tests. For one thread.
 */
public abstract class WorldSolids {
    /** In steps through the trees, which in a damaged file may be circles. */
    private static final long MAX_WORK = 30_000_000;

    private final List<Bounds> models;
    private long work;

    WorldSolids(List<Box> models) {
        this.models = models.stream().map(Bounds::of).toList();
    }

    /** Whether a box at {@code origin} overlaps a solid, or is in the void. */
    public abstract boolean blocks(Bounds box, Vector3fc origin);

    /** Whether the game's own test for an item fails, which may be stricter. */
    public boolean touches(Bounds box, Vector3fc origin) {
        return blocks(box, origin);
    }

    public final boolean isSolid(Vector3fc point) {
        return blocks(Body.POINT, point);
    }

    /** The box of a brush model; model 0 is the world. */
    public final Bounds bounds(int model) {
        return models.isEmpty() ? Body.POINT : models.get(model);
    }

    /** Whether the work ran out, so that answers no longer mean anything. */
    public final boolean isExhausted() {
        return work > MAX_WORK;
    }

    final boolean takesStep() {
        return ++work <= MAX_WORK;
    }

    static double heightOf(BspPlane plane, Vector3fc point) {
        return Plane.of(plane).heightOf(point.x(), point.y(), point.z());
    }
}
