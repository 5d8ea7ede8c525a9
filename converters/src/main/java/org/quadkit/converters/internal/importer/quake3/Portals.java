package org.quadkit.converters.internal.importer.quake3;

import java.util.List;
import java.util.Optional;
import org.joml.Vector3fc;
import org.quadkit.converters.internal.importer.common.Directions;
import org.quadkit.converters.internal.importer.common.EntityKeys;
import org.quadkit.converters.internal.scene.Portal;
import org.quadkit.formats.entity.Entity;

/** Mirrors and portals, as the game sets them up from {@code misc_portal_surface} and its camera. */
final class Portals {
    private static final int FLAG_SLOW_SPIN = 1;
    private static final int FLAG_FAST_SPIN = 2;
    private static final int FLAG_STILL = 4;
    private static final float SLOW_SPIN = 25;
    private static final float FAST_SPIN = 75;
    private static final float SWAY = 4;
    private static final int MAX = 1024;

    private Portals() {}

    static List<Portal> of(List<Entity> entities) {
        return entities.stream()
                .filter(entity -> entity.className().equals("misc_portal_surface"))
                .limit(MAX)
                .flatMap(marker -> portal(marker, entities).stream())
                .toList();
    }

    /** Nothing if the camera is missing: the game removes such a marker. */
    private static Optional<Portal> portal(Entity entity, List<Entity> entities) {
        Vector3fc marker = EntityKeys.origin(entity);
        if (entity.get("target").isEmpty()) {
            return Optional.of(new Portal(marker, null));
        }
        return Placement.target(entity, entities)
                .map(camera -> exit(camera, Placement.aimed(camera, entities)))
                .map(exit -> new Portal(marker, exit.origin().equals(marker) ? null : exit));
    }

    private static Portal.Exit exit(Entity camera, Placement place) {
        Vector3fc forward = ByteDirections.nearest(Directions.ofMover(place.pitch(), place.yaw()));

        boolean still = EntityKeys.hasFlag(camera, FLAG_STILL);
        if (!still && EntityKeys.hasFlag(camera, FLAG_SLOW_SPIN | FLAG_FAST_SPIN)) {
            return new Portal.Exit(
                    place.origin(), forward, 0, EntityKeys.hasFlag(camera, FLAG_SLOW_SPIN) ? SLOW_SPIN : FAST_SPIN, 0);
        }
        // The mapper's roll crosses the network in a byte, and ends as whole degrees.
        int roll = ((int) (camera.number("roll", 0) / 360.0 * 256) & 0xff) * 360 / 256;
        return new Portal.Exit(place.origin(), forward, roll, 0, still ? 0 : SWAY);
    }
}
