package org.quadkit.formats.bsp.internal;

import org.quadkit.formats.Vec3;
import org.quadkit.formats.bsp.BspPlane;

/**
 * A plane as the file has it. Published maps hold some whose normal is invalid, and engines load them.
 *
 * @param type 0, 1 or 2 for an axial plane, and then engines split space without reading the normal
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
    BspPlane repaired() {
        if (!Fields.isSane(distance)) {
            // With a NaN distance an engine's side test always fails, so every point is behind the plane.
            return new BspPlane(new Vec3(0, 0, 1), distance < 0 ? -Fields.MAX_MAGNITUDE : Fields.MAX_MAGNITUDE);
        }
        if (isUnit()) {
            return new BspPlane(normal, distance);
        }
        if (type >= 0 && type <= 2) {
            return new BspPlane(new Vec3(type == 0 ? 1 : 0, type == 1 ? 1 : 0, type == 2 ? 1 : 0), distance);
        }
        if (!Fields.isSane(normal)) {
            return new BspPlane(new Vec3(0, 0, 1), Fields.MAX_MAGNITUDE);
        }
        float length = (float) Math.sqrt(normal.dot(normal));
        if (length < TOLERANCE) {
            return new BspPlane(new Vec3(0, 0, 1), distance > 0 ? Fields.MAX_MAGNITUDE : -Fields.MAX_MAGNITUDE);
        }
        return new BspPlane(new Vec3(normal.x() / length, normal.y() / length, normal.z() / length), distance / length);
    }
}
