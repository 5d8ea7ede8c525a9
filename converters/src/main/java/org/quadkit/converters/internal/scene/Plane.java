package org.quadkit.converters.internal.scene;

import org.quadkit.formats.bsp.BspPlane;

/** The points whose dot product with the unit normal {@code (x, y, z)} is {@code distance}. */
public record Plane(float x, float y, float z, float distance) {
    public static Plane of(BspPlane plane) {
        return new Plane(plane.normal().x(), plane.normal().y(), plane.normal().z(), plane.distance());
    }

    /** How far a point lies in front of the plane; negative behind it. */
    public double heightOf(double pointX, double pointY, double pointZ) {
        return x * pointX + y * pointY + z * pointZ - distance;
    }
}
