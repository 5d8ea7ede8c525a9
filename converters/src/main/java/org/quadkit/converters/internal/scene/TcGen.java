package org.quadkit.converters.internal.scene;

import org.joml.Vector3fc;

/** Where a stage's texture coordinates start from. */
public sealed interface TcGen {
    /** The vertex's texture coordinates. */
    record Base() implements TcGen {}

    /** The vertex's light coordinates. */
    record Light() implements TcGen {}

    /** The direction to the eye, reflected about the normal to {@code r}: {@code (.5 + r.y / 2, .5 - r.z / 2)}. */
    record Environment() implements TcGen {}

    /** The position's dot products with two vectors. */
    record Projected(Vector3fc s, Vector3fc t) implements TcGen {}

    /** For a sky, at each pixel: x and y of the view ray, made a unit vector after its z is multiplied. */
    record Dome(float flattening) implements TcGen {}
}
