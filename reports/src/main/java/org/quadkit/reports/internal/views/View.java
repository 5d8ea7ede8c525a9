package org.quadkit.reports.internal.views;

import org.jspecify.annotations.Nullable;
import org.quadkit.converters.GameSource;
import org.quadkit.converters.Scene;
import org.quadkit.converters.SceneOptions;
import org.quadkit.formats.FormatException;
import org.quadkit.viewer.Camera;

/**
 * A camera in a map at a time. What is left open comes from the source: its only map, and that map's start.
 *
 * @param id the row's name in a views table
 */
public record View(
        @Nullable String id,
        @Nullable String map,
        @Nullable Position position,
        @Nullable Angles angles,
        double seconds) {
    /** A map's own start, at time 0. */
    public static final View START = new View(null, null, null, null, 0);

    public record Position(double x, double y, double z) {}

    public record Angles(double pitch, double yaw) {}

    public Scene load(GameSource source, SceneOptions options) throws FormatException {
        return map == null ? source.load(options) : source.load(map, options);
    }

    public Camera camera(Scene scene, @Nullable Double fov) {
        Camera camera = Camera.atStart(scene);
        if (fov != null) {
            camera = camera.withFov(fov);
        }
        if (position != null) {
            camera = camera.withPosition(position.x, position.y, position.z);
        }
        return angles == null ? camera : camera.withAngles(angles.pitch, angles.yaw);
    }
}
