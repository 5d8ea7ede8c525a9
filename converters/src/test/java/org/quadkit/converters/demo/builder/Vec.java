package org.quadkit.converters.demo.builder;

/** A point, a direction or a colour. Unlike JOML's vectors it is a value, so that it can be a key and a constant. */
public record Vec(double x, double y, double z) {
    public static final Vec ZERO = new Vec(0, 0, 0);
    public static final Vec ONE = new Vec(1, 1, 1);
    public static final Vec X = new Vec(1, 0, 0);
    public static final Vec Y = new Vec(0, 1, 0);
    public static final Vec Z = new Vec(0, 0, 1);

    public Vec {
        // Adding zero turns -0.0, which a record tells from 0.0, into 0.0.
        x += 0.0;
        y += 0.0;
        z += 0.0;
    }

    /** The colour 0xRRGGBB, with channels from 0 to 1. */
    public static Vec rgb(int hex) {
        return new Vec(hex >> 16, hex >> 8 & 255, hex & 255).times(1 / 255.0);
    }

    /** The unit vector at these angles, in radians. */
    public static Vec towards(double yaw, double elevation) {
        double level = StrictMath.cos(elevation);
        return new Vec(level * StrictMath.cos(yaw), level * StrictMath.sin(yaw), StrictMath.sin(elevation));
    }

    static Vec unit(int axis) {
        return ZERO.with(axis, 1);
    }

    double get(int axis) {
        return axis == 0 ? x : axis == 1 ? y : z;
    }

    Vec with(int axis, double value) {
        return new Vec(axis == 0 ? value : x, axis == 1 ? value : y, axis == 2 ? value : z);
    }

    public Vec plus(Vec other) {
        return plus(other, 1);
    }

    public Vec plus(Vec other, double scale) {
        return new Vec(x + other.x * scale, y + other.y * scale, z + other.z * scale);
    }

    public Vec minus(Vec other) {
        return plus(other, -1);
    }

    public Vec times(double scale) {
        return new Vec(x * scale, y * scale, z * scale);
    }

    public Vec times(Vec other) {
        return new Vec(x * other.x, y * other.y, z * other.z);
    }

    public Vec mix(Vec other, double share) {
        return plus(other.minus(this), share);
    }

    public double dot(Vec other) {
        return x * other.x + y * other.y + z * other.z;
    }

    public Vec cross(Vec other) {
        return new Vec(y * other.z - z * other.y, z * other.x - x * other.z, x * other.y - y * other.x);
    }

    public double length() {
        return Math.sqrt(dot(this));
    }

    public Vec normalized() {
        double length = length();
        return new Vec(x / length, y / length, z / length);
    }

    double largest() {
        return Math.max(x, Math.max(y, z));
    }

    /** For a unit normal, the level direction that is to the right for one who faces its surface. */
    public Vec right() {
        return Math.abs(z) > 0.999 ? X : Z.cross(this).normalized();
    }

    /** For a unit normal, the direction down its surface. */
    Vec down() {
        return right().cross(this);
    }

    /** As entities and scripts write it. */
    public String text() {
        return (float) x + " " + (float) y + " " + (float) z;
    }
}
