package org.quadkit.converters.internal.survey;

import org.joml.Vector3d;
import org.joml.Vector3dc;

/** A piece of a face: its middle, its area (or on a seam its length), and its light level or a difference of two. */
record Spot(Facet facet, Vector3dc position, double amount, double level) {
    Spot withLevel(double newLevel) {
        return new Spot(facet, position, amount, newLevel);
    }

    /** A point just off the face. */
    Vector3d lifted() {
        return new Vector3d(position).add(facet.normal());
    }
}
