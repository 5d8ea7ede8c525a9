package org.quadkit.converters.internal.scene;

import org.joml.Vector3fc;

/** A stage's {@code tcGen}: how its texture coordinates are generated. */
public sealed interface TcGen {
    /** The vertex's texture coordinates. */
    record Base() implements TcGen {}

    /** The vertex's light coordinates. */
    record Light() implements TcGen {}

    /** The direction to the eye, reflected about the normal to {@code r}: {@code (.5 + r.y / 2, .5 - r.z / 2)}. */
    record Environment() implements TcGen {}

    /** The position's dot products with two vectors. */
    record Projected(Vector3fc s, Vector3fc t) implements TcGen {}

    /**
     * Quake's sky projection, per pixel: x and y of the view ray, normalized after its z is multiplied by
     * {@code flattening}.
     */
    record Dome(float flattening) implements TcGen {}
}
