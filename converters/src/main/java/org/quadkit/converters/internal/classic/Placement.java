package org.quadkit.converters.internal.classic;

import java.util.List;
import org.joml.Vector3f;
import org.quadkit.formats.bsp.ClassicBsp;
import org.quadkit.formats.entity.Entity;

/** Where an entity stands, and whether it is there at all. */
public final class Placement {
    /** Beyond this a float no longer tells map units apart. */
    private static final float FARTHEST = 1 << 24;

    private static final int NOT_ON_NORMAL_SKILL = 512;

    private Placement() {}

    static Vector3f origin(Entity entity) {
        return new Vector3f(entity.vector("origin")).min(new Vector3f(FARTHEST)).max(new Vector3f(-FARTHEST));
    }

    public static boolean isOnNormalSkill(Entity entity) {
        return !hasFlag(entity, NOT_ON_NORMAL_SKILL);
    }

    public static boolean hasFlag(Entity entity, int spawnFlag) {
        return (entity.integer("spawnflags", 0) & spawnFlag) != 0;
    }

    /** The first entity, or one without keys. */
    public static Entity worldspawn(ClassicBsp bsp) {
        return bsp.entities().isEmpty() ? new Entity(List.of()) : bsp.entities().get(0);
    }
}
