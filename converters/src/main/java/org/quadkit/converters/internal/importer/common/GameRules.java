package org.quadkit.converters.internal.importer.common;

import org.quadkit.converters.internal.geometry.collision.PlayerBox;

/** The games, as far as moving about in them differs. */
public enum GameRules {
    QUAKE(16, 46, 10, 22),
    QUAKE2(16, 46, 10, 22),
    HALF_LIFE(16, 64, 8, 28),
    QUAKE3(15, 50, 6, 26);

    private final float radius;
    private final float below;
    private final float above;
    private final float eyeHeight;

    GameRules(float radius, float below, float above, float eyeHeight) {
        this.radius = radius;
        this.below = below;
        this.above = above;
        this.eyeHeight = eyeHeight;
    }

    public PlayerBox player() {
        return new PlayerBox(radius, below, above);
    }

    /** How far the eye is above the point that entities give as a player's origin. */
    public float eyeHeight() {
        return eyeHeight;
    }
}
