package org.quadkit.converters.internal.scene;

/** A stage's {@code rgbGen}: the colour that multiplies its texture, each channel from 0 to 1. */
public sealed interface RgbGen {
    RgbGen WHITE = grey(1);

    static RgbGen grey(float level) {
        return new Constant(level, level, level);
    }

    /** The same everywhere and always. */
    record Constant(float red, float green, float blue) implements RgbGen {}

    /** A grey: the wave's value times {@code scale}, clamped. */
    record Pulse(Wave wave, float scale) implements RgbGen {
        public float at(double seconds) {
            return (float) Math.max(0, Math.min(1, wave.at(seconds) * scale));
        }
    }

    /** The vertex's colour, or one minus it, times {@code scale}. */
    record Vertex(float scale, boolean inverted) implements RgbGen {}
}
