package org.quadkit.viewer.internal.particle;

import com.google.common.primitives.ImmutableIntArray;

/** How the particles of a kind of source look and move. Lengths are in map units. */
enum ParticleStyle {
    /** Sparks that rise and cool. */
    EMBERS(1.4f, 1.1f, 7, 0, 0xffe9a0, 0xffb040, 0xf06818, 0x903010),
    /** Drops that leap and fall back. */
    SPLASHES(1.6f, 1.8f, 16, 4, 0xffd060, 0xff9020, 0xe05010, 0xa02808),
    /** Motes that drift up. */
    GLITTER(2.4f, 1.3f, 4, 0, 0xa0b8ff, 0xffffff, 0xc8d8ff, 0x8090e0);

    static final int SHADES = 4;

    final float seconds;
    final float radius;

    /** How far one may stray sideways in its life. */
    final float drift;

    /** 0 for a steady rise, 4 for a parabola. */
    private final float arc;

    /** From young to old. */
    final ImmutableIntArray colors;

    ParticleStyle(float seconds, float radius, float drift, float arc, int... colors) {
        this.seconds = seconds;
        this.radius = radius;
        this.drift = drift;
        this.arc = arc;
        this.colors = ImmutableIntArray.copyOf(colors);
    }

    /** The share of its greatest height that a particle has at an age from 0 to 1. */
    float height(float age) {
        return arc == 0 ? age : arc * age * (1 - age);
    }
}
