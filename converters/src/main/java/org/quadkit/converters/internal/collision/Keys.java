package org.quadkit.converters.internal.collision;

import com.google.common.base.Ascii;
import java.util.Optional;
import org.joml.Vector3f;
import org.quadkit.formats.entity.Entity;

/** The keys that say where an entity is, which way it points and what it fires. */
final class Keys {
    /** Beyond this a float no longer tells map units apart. */
    private static final float FARTHEST = 1 << 24;

    private static final float UP = -1;
    private static final float DOWN = -2;

    private Keys() {}

    static Vector3f origin(Entity entity) {
        return new Vector3f(entity.vector("origin")).min(new Vector3f(FARTHEST)).max(new Vector3f(-FARTHEST));
    }

    /** Pitch, yaw and roll in degrees. */
    static Vector3f angles(Entity entity) {
        return new Vector3f(entity.vector("angles", 0, entity.number("angle", 0), 0));
    }

    /** The unit vector along which a door or a pusher moves. */
    static Vector3f direction(Entity entity) {
        Vector3f angles = angles(entity);
        if (angles.x == 0 && (angles.y == UP || angles.y == DOWN)) {
            return new Vector3f(0, 0, angles.y == UP ? 1 : -1);
        }
        double pitch = Math.toRadians(angles.x);
        double yaw = Math.toRadians(angles.y);
        double level = StrictMath.cos(pitch);
        return new Vector3f().set(level * StrictMath.cos(yaw), level * StrictMath.sin(yaw), -StrictMath.sin(pitch));
    }

    /** The games take 0 for a number that was left out. */
    static float number(Entity entity, String key, float usual) {
        float stated = entity.number(key, 0);
        return stated == 0 ? usual : stated;
    }

    static boolean hasFlag(Entity entity, int anyOf) {
        return (entity.integer("spawnflags", 0) & anyOf) != 0;
    }

    /** In lower case; empty if the key is absent or blank. */
    static Optional<String> name(Entity entity, String key) {
        return entity.get(key).filter(name -> !name.isBlank()).map(Ascii::toLowerCase);
    }
}
