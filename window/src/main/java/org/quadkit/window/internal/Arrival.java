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

    /** The start that the exit names; or else the same place beside a landmark so named that both maps have. */
    Optional<Camera> in(World world) {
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
        for (MapEntity landmark : named(world)) {
            for (MapEntity twin : named(from)) {
                if (twin.className().equals(landmark.className())) {
                    Vector3f shift = origin(landmark).sub(origin(twin), new Vector3f());
                    return Optional.of(
                            camera.withPosition(camera.x() + shift.x, camera.y() + shift.y, camera.z() + shift.z));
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
