package org.quadkit.converters.color;

/** A way to choose each texel's four subcolours. */
public enum Quantizer {
    /** Four-way quantization: one error diffusion in each direction. */
    FWQ
}
