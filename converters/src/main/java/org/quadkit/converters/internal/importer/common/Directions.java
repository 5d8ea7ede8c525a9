package org.quadkit.converters.internal.importer.common;

import java.util.Optional;
import org.joml.Vector3f;

/** Unit vectors from degrees. Positive pitch points down, yaw 0 is +x and yaw 90 is +y. */
public final class Directions {
    private static final float UP = -1;
    private static final float DOWN = -2;

    private Directions() {}

    public static Vector3f of(double pitch, double yaw) {
        double down = Math.toRadians(pitch);
        double round = Math.toRadians(yaw);
        double level = StrictMath.cos(down);
        return new Vector3f().set(level * StrictMath.cos(round), level * StrictMath.sin(round), -StrictMath.sin(down));
    }

    /** Editors write a yaw of -1 for up and -2 for down. Empty for any other. */
    public static Optional<Vector3f> upOrDown(float yaw) {
        return yaw == UP || yaw == DOWN ? Optional.of(new Vector3f(0, 0, yaw == UP ? 1 : -1)) : Optional.empty();
    }

    /** With no pitch, the yaw may stand for {@link #upOrDown}. */
    public static Vector3f ofMover(float pitch, float yaw) {
        return upOrDown(yaw).filter(way -> pitch == 0).orElseGet(() -> of(pitch, yaw));
    }
}
