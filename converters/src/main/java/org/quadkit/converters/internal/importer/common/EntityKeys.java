package org.quadkit.converters.internal.importer.common;

import com.google.common.base.Ascii;
import java.util.List;
import java.util.Optional;
import org.joml.Vector3f;
import org.quadkit.converters.internal.scene.Match;
import org.quadkit.formats.entity.Entity;
import org.quadkit.formats.internal.Numbers;

/** The keys that say where an entity is, which way it points, what it fires and whether it is there at all. */
public final class EntityKeys {
    /** Beyond this a float no longer tells map units apart. */
    private static final float FARTHEST = 1 << 24;

    /** Those for normal and hard are the next two bits. */
    private static final int NOT_ON_EASY = 256;

    private static final int NOT_IN_DEATHMATCH = 2048;
    private static final int HARD = 2;

    private EntityKeys() {}

    /** The first entity, or one without keys. */
    public static Entity worldspawn(List<Entity> entities) {
        return entities.isEmpty() ? new Entity(List.of()) : entities.get(0);
    }

    public static Vector3f origin(Entity entity) {
        return new Vector3f(entity.vector("origin")).min(new Vector3f(FARTHEST)).max(new Vector3f(-FARTHEST));
    }

    /** The origin, unless that key is absent or blank. */
    public static Optional<Vector3f> statedOrigin(Entity entity) {
        return name(entity, "origin").map(stated -> origin(entity));
    }

    /** Pitch, yaw and roll in degrees. */
    public static float[] angles(Entity entity) {
        return entity.vector("angles", 0, entity.number("angle", 0), 0);
    }

    /** The unit vector along which a door or a pusher moves. */
    public static Vector3f direction(Entity entity) {
        float[] angles = angles(entity);
        return Directions.ofMover(angles[0], angles[1]);
    }

    /** The games and their compilers take 0 for a number that was left out. */
    public static float nonZero(Entity entity, String key, float usual) {
        float stated = entity.number(key, 0);
        return stated == 0 ? usual : stated;
    }

    /** In lower case; empty if the key is absent or blank. */
    public static Optional<String> name(Entity entity, String key) {
        return entity.get(key).filter(name -> !name.isBlank()).map(Ascii::toLowerCase);
    }

    public static boolean hasFlag(Entity entity, int anyOf) {
        return (entity.integer("spawnflags", 0) & anyOf) != 0;
    }

    /** Whether its model is given by number, as in {@code *3}, whether or not the map has that one. */
    public static boolean hasBrushModel(Entity entity) {
        return entity.get("model").orElse("").strip().startsWith("*");
    }

    /** That number, if it is one of a map's {@code modelCount} models and not the world. */
    public static Optional<Integer> brushModel(Entity entity, int modelCount) {
        return entity.get("model")
                .filter(name -> hasBrushModel(entity))
                .map(name -> Numbers.atoi(name.strip().substring(1)))
                .filter(number -> number > 0 && number < modelCount);
    }

    /** By the spawn flags that Quake and Quake II share. A deathmatch has no skill, and nightmare spawns as hard. */
    public static boolean isFlaggedFor(Entity entity, Match match) {
        return !hasFlag(
                entity, match.isDeathmatch() ? NOT_IN_DEATHMATCH : NOT_ON_EASY << Math.min(match.skill(), HARD));
    }
}
