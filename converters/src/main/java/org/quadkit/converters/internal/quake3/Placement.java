package org.quadkit.converters.internal.quake3;

import java.util.List;
import java.util.Optional;
import org.joml.Vector3f;
import org.joml.Vector3fc;
import org.quadkit.formats.entity.Entity;

/** Where an entity is and how it faces. Degrees: positive pitch looks down. */
record Placement(Vector3fc origin, float pitch, float yaw) {
    private static final float FARTHEST = 1e8f;

    static Placement of(Entity entity) {
        var origin = new Vector3f(entity.vector("origin"))
                .max(new Vector3f(-FARTHEST))
                .min(new Vector3f(FARTHEST));
        // The two keys fill the same field, so the later counts.
        String key = entity.pairs().stream()
                .map(Entity.Pair::key)
                .filter(name -> name.equalsIgnoreCase("angle") || name.equalsIgnoreCase("angles"))
                .reduce((earlier, later) -> later)
                .orElse("angle");
        float[] angles = entity.vector(key);
        return key.equalsIgnoreCase("angle")
                ? new Placement(origin, 0, angles[0])
                : new Placement(origin, angles[0], angles[1]);
    }

    /** The first entity that {@code entity} names as its target. */
    static Optional<Entity> target(Entity entity, List<Entity> entities) {
        return entity.get("target")
                .flatMap(name -> entities.stream()
                        .filter(other -> other.get("targetname")
                                .filter(name::equalsIgnoreCase)
                                .isPresent())
                        .findFirst());
    }

    /** As {@link #of}, but facing its target if it has one. */
    static Placement aimed(Entity entity, List<Entity> entities) {
        Placement own = of(entity);
        return target(entity, entities)
                .map(target -> own.facing(of(target).origin))
                .orElse(own);
    }

    /** A unit vector. */
    Vector3f forward() {
        double down = Math.toRadians(pitch);
        double round = Math.toRadians(yaw);
        double level = StrictMath.cos(down);
        return new Vector3f((float) (level * StrictMath.cos(round)), (float) (level * StrictMath.sin(round)), (float)
                -StrictMath.sin(down));
    }

    private Placement facing(Vector3fc point) {
        Vector3f way = new Vector3f(point).sub(origin);
        double down = StrictMath.atan2(-way.z, StrictMath.hypot(way.x, way.y));
        return new Placement(
                origin, (float) Math.toDegrees(down), (float) Math.toDegrees(StrictMath.atan2(way.y, way.x)));
    }
}
