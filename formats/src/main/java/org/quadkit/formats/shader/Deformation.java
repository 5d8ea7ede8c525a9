package org.quadkit.formats.shader;

/** A {@code deformVertexes} directive. */
public sealed interface Deformation {
    /** The kinds without arguments. */
    enum Named implements Deformation {
        AUTOSPRITE,
        AUTOSPRITE2,
        PROJECTION_SHADOW
    }

    /** {@code wave}: the phase grows by one turn every {@code spread} units. */
    record Wave(float spread, Waveform wave) implements Deformation {}

    /** {@code move}. */
    record Move(Triple direction, Waveform wave) implements Deformation {}

    /** {@code bulge}. */
    record Bulge(float width, float height, float speed) implements Deformation {}

    /** {@code normal}. */
    record Normal(float amplitude, float frequency) implements Deformation {}

    /** {@code text0} to {@code text7}. */
    record Text(int index) implements Deformation {}
}
