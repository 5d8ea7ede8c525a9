package org.quadkit.converters.internal.scene;

/** An OpenGL blend function: the stage's colour times {@code source}, plus the frame's times {@code destination}. */
public record Blend(Factor source, Factor destination) {
    public static final Blend REPLACE = new Blend(Factor.ONE, Factor.ZERO);
    public static final Blend ADD = new Blend(Factor.ONE, Factor.ONE);

    /** Importers normalize the equivalent {@code (ZERO, SRC_COLOR)} to this. */
    public static final Blend MULTIPLY = new Blend(Factor.DST_COLOR, Factor.ZERO);

    public static final Blend MULTIPLY_TWICE = new Blend(Factor.DST_COLOR, Factor.SRC_COLOR);
    public static final Blend ALPHA = new Blend(Factor.SRC_ALPHA, Factor.ONE_MINUS_SRC_ALPHA);

    /** As in OpenGL, for a frame without alpha. */
    public enum Factor {
        ZERO,
        ONE,
        SRC_COLOR,
        ONE_MINUS_SRC_COLOR,
        DST_COLOR,
        ONE_MINUS_DST_COLOR,
        SRC_ALPHA,
        ONE_MINUS_SRC_ALPHA;

        private float of(float src, float srcAlpha, float dst) {
            return switch (this) {
                case ZERO -> 0;
                case ONE -> 1;
                case SRC_COLOR -> src;
                case ONE_MINUS_SRC_COLOR -> 1 - src;
                case DST_COLOR -> dst;
                case ONE_MINUS_DST_COLOR -> 1 - dst;
                case SRC_ALPHA -> srcAlpha;
                case ONE_MINUS_SRC_ALPHA -> 1 - srcAlpha;
            };
        }

        private boolean readsSourceAlpha() {
            return this == SRC_ALPHA || this == ONE_MINUS_SRC_ALPHA;
        }
    }

    /** Blends one channel into an opaque frame; all values run from 0 to 1. */
    public float mix(float src, float srcAlpha, float dst) {
        return Math.min(1, src * source.of(src, srcAlpha, dst) + dst * destination.of(src, srcAlpha, dst));
    }

    public boolean readsSourceAlpha() {
        return source.readsSourceAlpha() || destination.readsSourceAlpha();
    }

    /** Whether the result is a product of stage and frame, so that such stages can be drawn in any order. */
    public boolean multiplies() {
        return equals(MULTIPLY) || equals(MULTIPLY_TWICE);
    }
}
