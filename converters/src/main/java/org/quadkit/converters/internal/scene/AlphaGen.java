package org.quadkit.converters.internal.scene;

import org.joml.Vector3fc;

/** The number from 0 to 1 that the alpha of a stage's paint is multiplied by. */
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

    /** The highlight of a light at a fixed place: the fourth power of its reflection towards the eye. */
    record Specular(Vector3fc light) implements AlphaGen {}

    /** The distance from the eye over {@code range}, clamped. */
    record Distance(float range) implements AlphaGen {}
}
