package org.quadkit.converters.internal.scene;

/** The points whose dot product with the unit normal {@code (x, y, z)} is {@code distance}. */
public record Plane(float x, float y, float z, float distance) {
    /** How far a point lies in front of the plane; negative behind it. */
    public double heightOf(double pointX, double pointY, double pointZ) {
        return x * pointX + y * pointY + z * pointZ - distance;
    }
}
