package org.quadkit.converters.internal.scene;

import org.joml.Vector3fc;

/** A vertex deformation, as by {@code deformVertexes}. A surface with any but {@link Move} is made of triangles. */
public sealed interface Deform {
    /** Moves along the normal by a wave whose phase grows by {@code turnsPerUnit * (x + y + z)}. */
    record Swell(Wave wave, float turnsPerUnit) implements Deform {}

    /** Moves the whole surface by {@code direction} times a wave. */
    record Move(Vector3fc direction, Wave wave) implements Deform {}

    /** Moves along the normal by {@code height * sin(s * width + seconds * speed)}, in radians. */
    record Bulge(float width, float height, float speed) implements Deform {}

    /** Shakes the normals with noise. */
    record Normals(float amplitude, float frequency) implements Deform {}

    /** {@code autosprite}: makes each four vertices, with their two triangles, a screen-aligned billboard. */
    record Sprite() implements Deform {}

    /**
     * {@code autosprite2}: makes each four vertices, with their two triangles, a billboard that turns about its long
     * axis.
     */
    record Beam() implements Deform {}
}
