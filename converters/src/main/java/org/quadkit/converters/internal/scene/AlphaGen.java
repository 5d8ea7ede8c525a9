package org.quadkit.converters.internal.scene;

import org.joml.Vector3fc;

/** A stage's {@code alphaGen}: the factor, from 0 to 1, that multiplies its texture's alpha. */
public sealed interface AlphaGen {
    AlphaGen OPAQUE = new Constant(1);

    /** The same everywhere and always. */
    record Constant(float alpha) implements AlphaGen {}

    /** The wave's value, clamped. */
    record Pulse(Wave wave) implements AlphaGen {
        public float at(double seconds) {
            return (float) Math.max(0, Math.min(1, wave.at(seconds)));
        }
    }

    /** The vertex's alpha, or one minus it. */
    record Vertex(boolean inverted) implements AlphaGen {}

    /** The Phong specular term, with an exponent of 4, of a light at a fixed position. */
    record Specular(Vector3fc light) implements AlphaGen {}

    /** The distance from the eye over {@code range}, clamped. */
    record Distance(float range) implements AlphaGen {}
}
