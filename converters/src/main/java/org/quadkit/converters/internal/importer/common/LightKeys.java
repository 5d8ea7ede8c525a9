package org.quadkit.converters.internal.importer.common;

import java.util.Arrays;
import org.joml.Vector3f;
import org.quadkit.converters.internal.scene.Illumination.Cone;
import org.quadkit.formats.entity.Entity;

/** What the compilers' keys have in common. */
public final class LightKeys {
    private static final int LAST_STYLE = 254;

    private LightKeys() {}

    /** The first of several spellings that the entity has, or else the first. */
    public static String among(Entity entity, String... spellings) {
        return Arrays.stream(spellings)
                .filter(key -> entity.get(key).isPresent())
                .findFirst()
                .orElse(spellings[0]);
    }

    public static float number(Entity entity, float absent, String... spellings) {
        return entity.number(among(entity, spellings), absent);
    }

    /** The value, with {@code usual} standing in for 0. */
    public static float or(float value, float usual) {
        return value == 0 ? usual : value;
    }

    public static float share(float value) {
        return Math.max(0, Math.min(1, value));
    }

    public static int style(Entity entity) {
        int style = entity.integer(among(entity, "style", "_style"), 0);
        return style < 0 || style > LAST_STYLE ? 0 : style;
    }

    /** The colour with its largest channel at 1; white for black. */
    public static Vector3f hue(Vector3f color) {
        float largest = color.get(color.maxComponent());
        return largest > 0 ? color.div(largest) : color.set(1);
    }

    /** A unit vector, from degrees about the vertical and degrees upward. */
    public static Vector3f direction(double yaw, double pitch) {
        return Directions.of(-pitch, yaw);
    }

    public static float radians(float degrees) {
        return (float) Math.toRadians(Math.abs(degrees));
    }

    /** The angles are degrees from the axis. */
    public static Cone cone(Vector3f axis, double inner, double outer) {
        float outerCosine = (float) Math.cos(Math.toRadians(outer));
        return new Cone(axis.normalize(), Math.max(outerCosine, (float) Math.cos(Math.toRadians(inner))), outerCosine);
    }
}
