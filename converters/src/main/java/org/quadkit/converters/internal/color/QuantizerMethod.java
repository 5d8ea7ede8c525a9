package org.quadkit.converters.internal.color;

import org.quadkit.converters.internal.scene.Texture;

/** How a texel's subcolours are chosen. */
public enum QuantizerMethod {
    /** {@link #REFINED} for true colour, and {@link #FOUR_WAY} for 8-bit pictures. */
    BY_SOURCE,
    FOUR_WAY,
    REFINED,
    FLOYD_STEINBERG,
    NEAREST;

    QuantizerMethod of(Texture texture) {
        if (this != BY_SOURCE) {
            return this;
        }
        return texture.indexed() == null ? REFINED : FOUR_WAY;
    }
}
