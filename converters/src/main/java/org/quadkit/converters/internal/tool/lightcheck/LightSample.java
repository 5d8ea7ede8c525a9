package org.quadkit.converters.internal.tool.lightcheck;

import org.joml.Vector3d;
import org.joml.Vector3dc;

/** A piece of a face: its middle, its area (or on a seam its length), and its light level or a difference of two. */
record LightSample(LitPolygon polygon, Vector3dc position, double amount, double level) {
    LightSample withLevel(double newLevel) {
        return new LightSample(polygon, position, amount, newLevel);
    }

    /** A point just off the face. */
    Vector3d lifted() {
        return new Vector3d(position).add(polygon.normal());
    }
}
