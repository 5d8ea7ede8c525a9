package org.quadkit.formats.bsp.internal;

import org.quadkit.formats.Vec3;
import org.quadkit.formats.bsp.BspPlane;

/**
 * A plane as the file has it. Published maps hold some whose normal is lost, and engines load them.
 *
 * @param type 0, 1 or 2 if it lies across that axis, and then engines split space without reading the normal
 */
record StoredPlane(Vec3 normal, float distance, int type) {
    private static final double TOLERANCE = 0.01;

    boolean isSane() {
        return Fields.isSane(normal) && Fields.isSane(distance);
    }

    boolean isUnit() {
        return Math.abs(normal.dot(normal) - 1) <= TOLERANCE;
    }

    /** A plane with a unit normal, which leaves every point on the side where an engine finds it. */
    BspPlane mended() {
        if (!Fields.isSane(distance)) {
            // Against NaN an engine's test for the front fails everywhere.
            return new BspPlane(new Vec3(0, 0, 1), distance < 0 ? -Fields.LARGEST : Fields.LARGEST);
        }
        if (isUnit()) {
            return new BspPlane(normal, distance);
        }
        if (type >= 0 && type <= 2) {
            return new BspPlane(new Vec3(type == 0 ? 1 : 0, type == 1 ? 1 : 0, type == 2 ? 1 : 0), distance);
        }
        if (!Fields.isSane(normal)) {
            return new BspPlane(new Vec3(0, 0, 1), Fields.LARGEST);
        }
        float length = (float) Math.sqrt(normal.dot(normal));
        if (length < TOLERANCE) {
            return new BspPlane(new Vec3(0, 0, 1), distance > 0 ? Fields.LARGEST : -Fields.LARGEST);
        }
        return new BspPlane(new Vec3(normal.x() / length, normal.y() / length, normal.z() / length), distance / length);
    }
}
