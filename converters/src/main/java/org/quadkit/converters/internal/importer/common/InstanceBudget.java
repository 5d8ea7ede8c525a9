package org.quadkit.converters.internal.importer.common;

import java.util.HashMap;
import java.util.Map;
import java.util.function.LongSupplier;
import java.util.stream.Stream;
import org.quadkit.converters.internal.scene.Mesh;
import org.quadkit.formats.Warnings;

/** Bounds how often entities may show one shape again, since each costs a few bytes of the file and any amount of work. */
public final class InstanceBudget {
    /** Each copy of a brush model gets its own materials, light checks and ray tests. */
    private static final long BRUSH_CORNERS = 1 << 19;

    private static final long MODEL_CORNERS = 1 << 22;

    private final Map<Object, Long> sizes = new HashMap<>();
    private long cornersLeft;
    private int refused;

    private InstanceBudget(long corners) {
        cornersLeft = corners;
    }

    public static InstanceBudget ofBrushModels() {
        return new InstanceBudget(BRUSH_CORNERS);
    }

    public static InstanceBudget ofModels() {
        return new InstanceBudget(MODEL_CORNERS);
    }

    /** Whether there is room for one more of a shape whose polygons have so many {@code corners}. The first is free. */
    public boolean admits(Object shape, LongSupplier corners) {
        Long size = sizes.get(shape);
        if (size == null) {
            sizes.put(shape, corners.getAsLong());
            return true;
        }
        if (size > cornersLeft) {
            refused++;
            return false;
        }
        cornersLeft -= size;
        return true;
    }

    /** The same for a shape made of meshes. An empty one takes time too. */
    public boolean admits(Object shape, Stream<Mesh> meshes) {
        return admits(
                shape,
                () -> meshes.mapToLong(mesh -> Math.max(3, mesh.corners().length))
                        .sum());
    }

    public void warnOfRefused(String mapFile, Warnings warnings) {
        if (refused > 0) {
            warnings.warn(mapFile, "too many entities show the same models; " + refused + " are left out");
        }
    }
}
