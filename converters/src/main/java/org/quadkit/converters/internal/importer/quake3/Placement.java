package org.quadkit.converters.internal.importer.quake3;

import java.util.List;
import java.util.Optional;
import org.joml.Vector3f;
import org.joml.Vector3fc;
import org.quadkit.converters.internal.importer.common.EntityKeys;
import org.quadkit.formats.entity.Entity;

/** Where an entity is and how it faces. Degrees: positive pitch looks down. */
record Placement(Vector3fc origin, float pitch, float yaw) {

    static Placement of(Entity entity) {
        Vector3f origin = EntityKeys.origin(entity);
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

    private Placement facing(Vector3fc point) {
        Vector3f way = new Vector3f(point).sub(origin);
        double down = StrictMath.atan2(-way.z, StrictMath.hypot(way.x, way.y));
        return new Placement(
                origin, (float) Math.toDegrees(down), (float) Math.toDegrees(StrictMath.atan2(way.y, way.x)));
    }
}
