package org.quadkit.formats.bsp;

/** A point or direction in map units. Z is up. */
public record Vec3(float x, float y, float z) {
    /** The dot product, in double precision. */
    public double dot(Vec3 other) {
        return (double) x * other.x + (double) y * other.y + (double) z * other.z;
    }
}
