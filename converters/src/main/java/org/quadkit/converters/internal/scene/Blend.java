package org.quadkit.converters.internal.scene;

/** The frame becomes the stage's colour times {@code source}, plus its own times {@code destination}. */
public record Blend(Factor source, Factor destination) {
    public static final Blend REPLACE = new Blend(Factor.ONE, Factor.ZERO);
    public static final Blend ADD = new Blend(Factor.ONE, Factor.ONE);
    /** Importers write both spellings of a product this way. */
    public static final Blend MULTIPLY = new Blend(Factor.DST_COLOR, Factor.ZERO);

    public static final Blend MULTIPLY_TWICE = new Blend(Factor.DST_COLOR, Factor.SRC_COLOR);
    public static final Blend ALPHA = new Blend(Factor.SRC_ALPHA, Factor.ONE_MINUS_SRC_ALPHA);

    /** As in OpenGL. */
    public enum Factor {
        ZERO,
        ONE,
        SRC_COLOR,
        ONE_MINUS_SRC_COLOR,
        DST_COLOR,
        ONE_MINUS_DST_COLOR,
        SRC_ALPHA,
        ONE_MINUS_SRC_ALPHA,
        DST_ALPHA,
        ONE_MINUS_DST_ALPHA,
        SRC_ALPHA_SATURATE
    }
}
