package org.quadkit.viewer;

import static com.google.common.base.Preconditions.checkArgument;

import org.joml.Vector3fc;
import org.quadkit.converters.Scene;
import org.quadkit.converters.internal.access.SceneAccess;
import org.quadkit.converters.internal.scene.SpawnPoint;

/**
 * An eye in map units, z up. Angles are degrees: positive pitch looks down, yaw 0 is +x and yaw 90 is +y.
 *
 * @param fov the horizontal field of view, from 1 to 179; pixels are square
 */
public record Camera(double x, double y, double z, double pitch, double yaw, double fov) {
    /** The games' own field of view. */
    public static final double DEFAULT_FOV = 90;

    /** Throws {@link IllegalArgumentException} for a number that is not finite, or a field of view out of range. */
    public Camera {
        checkArgument(Double.isFinite(x + y + z + pitch + yaw), "a camera's position and angles must be finite");
        checkArgument(fov >= 1 && fov <= 179, "the field of view must be from 1 to 179 degrees, but is %s", fov);
    }

    /** Where a player starts; for a model or picture alone, a narrower view that it fills. */
    public static Camera atStart(Scene scene) {
        SpawnPoint spawn = SceneAccess.world(scene).spawns().get(0);
        Vector3fc eye = spawn.eye();
        double fov = SceneAccess.framedFieldOfView(scene).orElse(DEFAULT_FOV);
        return new Camera(eye.x(), eye.y(), eye.z(), spawn.pitch(), spawn.yaw(), fov);
    }

    /** The same view direction from another place. */
    public Camera withPosition(double newX, double newY, double newZ) {
        return new Camera(newX, newY, newZ, pitch, yaw, fov);
    }

    /** Another view direction from the same place. */
    public Camera withAngles(double newPitch, double newYaw) {
        return new Camera(x, y, z, newPitch, newYaw, fov);
    }

    /** The same view through another lens. */
    public Camera withFov(double newFov) {
        return new Camera(x, y, z, pitch, yaw, newFov);
    }
}
