package org.quadkit.converters.internal.quake;

import org.quadkit.formats.bsp.Projection;
import org.quadkit.formats.bsp.Vec3;

/** How a texture lies on a face: it repeats every {@code width} by {@code height} texels. */
record TextureMapping(Projection toTexels, int width, int height) {
    /** A liquid's ripple repeats every second tile. */
    private static final int PERIOD = 2;

    float s(Vec3 point, Vec3 anchor) {
        return near(toTexels.s(), width, point, anchor);
    }

    float t(Vec3 point, Vec3 anchor) {
        return near(toTexels.t(), height, point, anchor);
    }

    /** Drops the whole tiles up to {@code anchor}, so that a float keeps the fraction far from the origin. */
    private static float near(Projection.Axis axis, int size, Vec3 point, Vec3 anchor) {
        return (float) (axis.at(point) / size - PERIOD * Math.floor(axis.at(anchor) / size / PERIOD));
    }
}
