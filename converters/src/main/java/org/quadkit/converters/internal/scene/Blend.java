package org.quadkit.converters.internal.scene;

/** The frame becomes the stage's colour times {@code source}, plus its own times {@code destination}. */
public record Blend(Factor source, Factor destination) {
    public static final Blend REPLACE = new Blend(Factor.ONE, Factor.ZERO);
    public static final Blend ADD = new Blend(Factor.ONE, Factor.ONE);
    
    public static final Blend MULTIPLY = new Blend(Factor.DST_COLOR, Factor.ZERO);

    public static final Blend MULTIPLY_TWICE = new Blend(Factor.DST_COLOR, Factor.SRC_COLOR);
    public static final Blend ALPHA = new Blend(Factor.SRC_ALPHA, Factor.ONE_MINUS_SRC_ALPHA);

    /** Spells equal blends one way. Like the game's, the frame has no alpha, and counts as opaque. */
    public Blend {
        source = source.inOpaqueFrame();
        destination = destination.inOpaqueFrame();
        if (source == Factor.ZERO && destination == Factor.SRC_COLOR) {
            source = Factor.DST_COLOR;
            destination = Factor.ZERO;
        }
    }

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
        SRC_ALPHA_SATURATE;

        private float of(float src, float srcAlpha, float dst) {
            return switch (this) {
                case ZERO, ONE_MINUS_DST_ALPHA, SRC_ALPHA_SATURATE -> 0;
                case ONE, DST_ALPHA -> 1;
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

        private Factor inOpaqueFrame() {
            return this == DST_ALPHA ? ONE : this == ONE_MINUS_DST_ALPHA || this == SRC_ALPHA_SATURATE ? ZERO : this;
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
