package org.quadkit.converters.internal.quake;

import org.joml.Vector3f;
import org.quadkit.formats.entity.Entity;

/** Where an entity stands. */
final class Placement {
    /** Beyond this a float no longer tells map units apart. */
    private static final float FARTHEST = 1 << 24;

    private static final int NOT_ON_NORMAL_SKILL = 512;

    private Placement() {}

    static Vector3f origin(Entity entity) {
        return new Vector3f(entity.vector("origin")).min(new Vector3f(FARTHEST)).max(new Vector3f(-FARTHEST));
    }

    static boolean isOnNormalSkill(Entity entity) {
        return (entity.integer("spawnflags", 0) & NOT_ON_NORMAL_SKILL) == 0;
    }
}
