package org.quadkit.converters.internal.survey;

import org.joml.Vector3dc;

/** A cube of a grid over the map. */
record Cell(long x, long y, long z) {
    static Cell of(Vector3dc point, double side) {
        return new Cell((long) Math.floor(point.x() / side), (long) Math.floor(point.y() / side), (long)
                Math.floor(point.z() / side));
    }
}
