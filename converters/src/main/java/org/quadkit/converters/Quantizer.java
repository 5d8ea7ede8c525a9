package org.quadkit.converters;

import org.quadkit.converters.internal.color.QuantizerMethod;

/** A way to choose each texel's four subcolours. Later versions may add more. */
public enum Quantizer {
    /** Four-way quantization: one error diffusion in each direction. */
    FWQ(QuantizerMethod.FOUR_WAY),
    /** {@link #FWQ}, then swaps that bring each texel's mean nearer to its colour. The default for true colour. */
    REFINED(QuantizerMethod.REFINED),
    /** One index a texel, by the usual error diffusion. */
    FLOYD_STEINBERG(QuantizerMethod.FLOYD_STEINBERG),
    /** One index a texel, the nearest. */
    NEAREST(QuantizerMethod.NEAREST);

    private final QuantizerMethod method;

    Quantizer(QuantizerMethod method) {
        this.method = method;
    }

    QuantizerMethod method() {
        return method;
    }
}
