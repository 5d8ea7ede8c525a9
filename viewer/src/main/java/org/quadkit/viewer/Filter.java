package org.quadkit.viewer;

/** How a pixel that falls between texels is coloured. Later versions may add more. */
public enum Filter {
    /** By the nearest texel. */
    NEAREST,
    /** By one of the four around it, chosen by an ordered dither. */
    DITHER,
    /** By their weighted mean. Not for {@link ColorFormat#QUAD}. */
    BILINEAR
}
