package org.quadkit.window.internal;

import java.util.List;
import java.util.Optional;
import org.joml.Vector3f;
import org.joml.Vector3fc;
import org.quadkit.converters.internal.scene.GameEvent;
import org.quadkit.converters.internal.scene.MapEntity;
import org.quadkit.converters.internal.scene.SpawnPoint;
import org.quadkit.converters.internal.scene.World;
import org.quadkit.viewer.Camera;

/**
 * A player on the way through an exit.
 *
 * @param from the map that is left
 * @param camera the view as it was left
 */
record Arrival(GameEvent.Exit exit, World from, Camera camera) {
    /** A start's eye is straight above its entity, by less than this. */
    private static final float EYE_HEIGHT = 80;

    private static final double SETTLING_SECONDS = 0.3;

    /** The same place beside the landmark that the exit names, if both maps have it; or else the start so named. */
    Optional<Camera> in(World world) {
        return besideLandmark(world).or(() -> atNamedStart(world));
    }

    /**
     * Whether {@code next} leads straight back only because the player was put down in it, which would go on for ever.
     *
     * @param entered the view on arrival
     * @param now the view {@code seconds} later
     */
    boolean bouncesBack(GameEvent.Exit next, Camera entered, Camera now, double seconds) {
        boolean hasStayed = Math.hypot(now.x() - entered.x(), now.y() - entered.y()) < 1;
        return next.map().equalsIgnoreCase(from.name()) && (hasStayed || seconds < SETTLING_SECONDS);
    }

    private Optional<Camera> besideLandmark(World world) {
        return landmark(world)
                .flatMap(there -> landmark(from).map(here -> {
                    Vector3f shift = there.sub(here, new Vector3f());
                    return camera.withPosition(camera.x() + shift.x, camera.y() + shift.y, camera.z() + shift.z);
                }));
    }

    private Optional<Vector3fc> landmark(World world) {
        return named(world).stream()
                .filter(entity -> entity.className().equals("info_landmark"))
                .findFirst()
                .map(Arrival::origin);
    }

    private Optional<Camera> atNamedStart(World world) {
        for (MapEntity marker : named(world)) {
            Vector3fc origin = origin(marker);
            for (SpawnPoint spawn : world.spawns()) {
                Vector3fc eye = spawn.eye();
                if (eye.x() == origin.x() && eye.y() == origin.y() && Math.abs(eye.z() - origin.z()) < EYE_HEIGHT) {
                    return Optional.of(
                            camera.withPosition(eye.x(), eye.y(), eye.z()).withAngles(spawn.pitch(), spawn.yaw()));
                }
            }
        }
        return Optional.empty();
    }

    /** The point entities that have the start's name. */
    private List<MapEntity> named(World world) {
        return world.entities().stream()
                .filter(entity ->
                        !exit.start().isEmpty() && entity.value("targetname").equalsIgnoreCase(exit.start()))
                .filter(entity -> entity.value("model").isEmpty())
                .toList();
    }

    private static Vector3fc origin(MapEntity entity) {
        return entity.vector("origin").orElseGet(Vector3f::new);
    }
}
