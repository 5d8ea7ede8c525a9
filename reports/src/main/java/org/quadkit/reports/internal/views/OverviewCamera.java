package org.quadkit.reports.internal.views;

import static java.util.Objects.requireNonNullElse;

import org.jspecify.annotations.Nullable;
import org.quadkit.converters.internal.scene.Bounds;
import org.quadkit.viewer.Camera;

/** Looks straight down at a map, with north up. */
public final class OverviewCamera {
    /** Near enough to a plan, and yet a little of the walls shows. */
    private static final double FOV = 12;

    private static final double MARGIN = 1.04;
    private static final double MIN_DISTANCE = 16;

    private OverviewCamera() {}

    /** The nearest camera that has all of the box in a frame of that size. */
    public static Camera above(Bounds box, Size size, @Nullable Double givenFov) {
        double fov = requireNonNullElse(givenFov, FOV);
        double width =
                Math.max(box.maxX() - box.minX(), (double) (box.maxY() - box.minY()) * size.width() / size.height());
        double distance = MARGIN * width / 2 / StrictMath.tan(Math.toRadians(fov / 2));
        return new Camera(
                (box.minX() + box.maxX()) / 2,
                (box.minY() + box.maxY()) / 2,
                box.maxZ() + Math.max(MIN_DISTANCE, distance),
                90,
                90,
                fov);
    }
}
