package org.quadkit.converters.internal.quake3;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.joml.Vector3f;
import org.joml.Vector3fc;
import org.quadkit.converters.internal.scene.Bounds;
import org.quadkit.converters.internal.scene.Material;
import org.quadkit.converters.internal.scene.Mesh;
import org.quadkit.converters.internal.scene.Portal;
import org.quadkit.converters.internal.scene.Surface;
import org.quadkit.formats.entity.Entity;

/**
 * Mirrors and portals, as the game sets them up from {@code misc_portal_surface} and its camera. An exit's roll is 0
 * where up stays up, and turns right-handedly about its forward direction.
 */
final class Portals {
    private static final int FLAG_SLOW_SPIN = 1;
    private static final int FLAG_FAST_SPIN = 2;
    private static final int FLAG_STILL = 4;
    private static final float SLOW_SPIN = 25;
    private static final float FAST_SPIN = 75;
    private static final float SWAY = 4;
    private static final int MOST = 1024;

    private final List<Entity> entities;
    private final List<Mesh> windows;

    private Portals(List<Entity> entities, List<Mesh> windows) {
        this.entities = entities;
        this.windows = windows;
    }

    static List<Portal> of(List<Entity> entities, List<Surface> surfaces, List<Material> materials) {
        var portals = new Portals(
                entities,
                surfaces.stream()
                        .filter(surface -> materials.get(surface.material()).sort() == Material.SORT_PORTAL)
                        .map(Surface::mesh)
                        .filter(mesh -> mesh.vertexCount() > 0)
                        .toList());
        List<Portal> found = new ArrayList<>();
        entities.stream()
                .filter(entity -> entity.className().equals("misc_portal_surface"))
                .limit(MOST)
                .forEach(marker -> portals.portal(marker).ifPresent(found::add));
        return List.copyOf(found);
    }

    /** Nothing if the camera is missing: the game removes such a marker. */
    private Optional<Portal> portal(Entity entity) {
        Vector3fc marker = Placement.of(entity).origin();
        if (entity.get("target").isEmpty()) {
            return Optional.of(new Portal(marker, null));
        }
        return Placement.target(entity, entities)
                .map(camera -> new Portal(
                        marker, Placement.of(camera).origin().equals(marker) ? null : exit(camera, facing(marker))));
    }

    private Portal.Exit exit(Entity camera, Vector3fc entrance) {
        Placement place = Placement.aimed(camera, entities);
        Vector3fc forward = NetworkDirections.nearest(direction(place));
        int flags = camera.integer("spawnflags", 0);
        // The game rolls about the backward direction.
        float roll = builtInRoll(entrance, forward);
        if ((flags & FLAG_STILL) == 0 && (flags & (FLAG_SLOW_SPIN | FLAG_FAST_SPIN)) != 0) {
            float spin = (flags & FLAG_SLOW_SPIN) != 0 ? SLOW_SPIN : FAST_SPIN;
            return new Portal.Exit(place.origin(), forward, roll, -spin, 0);
        }
        // The mapper's roll crosses the network in a byte, and ends as whole degrees.
        int given = ((int) (camera.number("roll", 0) / 360.0 * 256) & 0xff) * 360 / 256;
        float total = (float) Math.IEEEremainder(roll - given, 360);
        return new Portal.Exit(place.origin(), forward, total, 0, (flags & FLAG_STILL) == 0 ? -SWAY : 0);
    }

    /** Editors write a yaw of -1 for up and -2 for down. */
    private static Vector3f direction(Placement place) {
        if (place.pitch() == 0 && (place.yaw() == -1 || place.yaw() == -2)) {
            return new Vector3f(0, 0, place.yaw() == -1 ? 1 : -1);
        }
        return place.forward();
    }

    /** The normal of the portal surface nearest to a marker. */
    private Vector3fc facing(Vector3fc marker) {
        Vector3fc normal = new Vector3f(1, 0, 0);
        double least = Double.POSITIVE_INFINITY;
        for (Mesh window : windows) {
            Bounds box = window.bounds();
            float distance = new Vector3f(marker)
                    .max(new Vector3f(box.minX(), box.minY(), box.minZ()))
                    .min(new Vector3f(box.maxX(), box.maxY(), box.maxZ()))
                    .distance(marker);
            if (distance < least) {
                least = distance;
                normal = new Vector3f(Arrays.copyOfRange(window.vertices(), Mesh.NORMAL, Mesh.NORMAL + 3));
            }
        }
        return normal;
    }

    /** The engine joins the two ends by a sideways axis that it picks for each, which often turns the view over. */
    private static float builtInRoll(Vector3fc entrance, Vector3fc forward) {
        double turn = tilt(forward) - tilt(entrance.negate(new Vector3f()));
        return (float) Math.IEEEremainder(Math.toDegrees(turn), 360);
    }

    /** The angle about {@code forward} from up to the engine's sideways axis. */
    private static double tilt(Vector3fc forward) {
        Vector3f up = Math.abs(forward.z()) > 0.999f ? new Vector3f(1, 0, 0) : new Vector3f(0, 0, 1);
        int weakest = 0;
        for (int axis = 1; axis < 3; axis++) {
            if (Math.abs(forward.get(axis)) < Math.abs(forward.get(weakest))) {
                weakest = axis;
            }
        }
        Vector3f sideways = new Vector3f().setComponent(weakest, 1).fma(-forward.get(weakest), forward);
        return StrictMath.atan2(new Vector3f(up).cross(sideways).dot(forward), up.dot(sideways));
    }
}
