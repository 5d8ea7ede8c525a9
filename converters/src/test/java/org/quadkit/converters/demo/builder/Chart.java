package org.quadkit.converters.demo.builder;

import org.jspecify.annotations.Nullable;

/** A grid of lightmap samples laid over a patch, or over faces that adjoin in one plane and so show no seam. */
interface Chart {
    int width();

    int height();

    /** Where to measure the light for a place on the grid; null if no surface is near. */
    @Nullable
    Spot spot(double x, double y);

    /** A point of a surface and the way it faces. */
    record Spot(Vec position, Vec normal) {}
}
