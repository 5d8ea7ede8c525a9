package org.quadkit.converters;

import org.quadkit.converters.internal.color.Method;

/** A way to choose each texel's four subcolours. Later versions may add more. */
public enum Quantizer {
    /** Four-way quantization: one error diffusion in each direction. */
    FWQ(Method.FOUR_WAY),
    /** {@link #FWQ}, then swaps that bring each texel's mean nearer to its colour. The default for true colour. */
    REFINED(Method.REFINED),
    /** One index a texel, by the usual error diffusion. */
    FLOYD_STEINBERG(Method.FLOYD_STEINBERG),
    /** One index a texel, the nearest. */
    NEAREST(Method.NEAREST);

    private final Method method;

    Quantizer(Method method) {
        this.method = method;
    }

    Method method() {
        return method;
    }
}
