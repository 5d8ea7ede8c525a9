package org.quadkit.formats.shader;

/** A value that changes with time. */
public record Waveform(Function function, float base, float amplitude, float phase, float frequency) {
    /** The shapes. */
    public enum Function {
        SIN,
        TRIANGLE,
        SQUARE,
        SAWTOOTH,
        INVERSE_SAWTOOTH,
        NOISE
    }
}
