package org.quadkit.converters.internal.scene;

/** {@code base + amplitude * shape(phase + seconds * frequency)}, where a shape repeats with period 1. */
public record Wave(Shape shape, float base, float amplitude, float phase, float frequency) {
    /** The shapes. */
    public enum Shape {
        SINE,
        TRIANGLE,
        SQUARE,
        SAWTOOTH,
        INVERSE_SAWTOOTH,
        /** Smooth noise from -1 to 1, read at {@code (seconds + phase) * frequency}. */
        NOISE
    }

    public double at(double seconds) {
        return at(seconds, 0);
    }

    /** The value with {@code shift} added to the phase. */
    public double at(double seconds, double shift) {
        double turns = phase + shift + seconds * frequency;
        double turn = turns - Math.floor(turns);
        double level = switch (shape) {
            case SINE -> SineTable.sin(turn);
            case TRIANGLE -> turn < 0.25 ? 4 * turn : turn < 0.75 ? 2 - 4 * turn : 4 * turn - 4;
            case SQUARE -> turn < 0.5 ? 1 : -1;
            case SAWTOOTH -> turn;
            case INVERSE_SAWTOOTH -> 1 - turn;
            case NOISE -> Noise.at(0, 0, 0, (seconds + phase) * frequency);
        };
        return base + amplitude * level;
    }
}
