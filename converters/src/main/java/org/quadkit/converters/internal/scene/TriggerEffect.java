package org.quadkit.converters.internal.scene;

import org.joml.Vector3fc;

/** What a trigger volume does to a player who is in it. Speeds are map units a second, and every number is finite. */
public sealed interface TriggerEffect {
    /** Map units a second squared. It is the games' usual value, and the one that launches are aimed for. */
    double GRAVITY = 800;

    /** Puts the eye elsewhere, facing {@code yaw} degrees and moving that way. */
    record Teleport(Vector3fc eye, float yaw, float speed) implements TriggerEffect {}

    /** Sets the velocity. */
    record Launch(Vector3fc velocity) implements TriggerEffect {}

    /** Carries the player along by the velocity's horizontal part, and accelerates by its vertical part. */
    record Wind(Vector3fc velocity) implements TriggerEffect {}

    /** Raises the eye to the height {@code top}, and holds it there. */
    record Lift(float top) implements TriggerEffect {}

    /**
     * The player is in a liquid up to the waist, or deeper.
     *
     * @param tint {@code 0xAARRGGBB}: what is blended over the view while the eye is in it too
     */
    record Liquid(int tint) implements TriggerEffect {
        /** How far below the eye a liquid must reach for the player to swim. */
        public static final float WAIST = 20;

        /** One that tints nothing. */
        public Liquid() {
            this(0);
        }
    }

    /** A ladder is within reach. */
    record Ladder() implements TriggerEffect {}
}
