package org.quadkit.formats.shader;

/** The words that {@code sort} takes. */
enum Sort {
    PORTAL(1),
    SKY(2),
    OPAQUE(3),
    DECAL(4),
    SEE_THROUGH(5),
    BANNER(6),
    UNDERWATER(8),
    ADDITIVE(10),
    NEAREST(16);

    // These two have no keyword in scripts.
    static final float FOG = 7;
    static final float BLENDED = 9;

    final float value;

    Sort(float value) {
        this.value = value;
    }
}
