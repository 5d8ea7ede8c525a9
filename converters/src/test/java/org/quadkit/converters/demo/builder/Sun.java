package org.quadkit.converters.demo.builder;

/** The arguments of {@code q3map_sun}. The colour's largest channel is 1; the angles, in degrees, point at the sun. */
public record Sun(Vec colour, double intensity, double yaw, double elevation) {
    public Vec direction() {
        return Vec.towards(Math.toRadians(yaw), Math.toRadians(elevation));
    }

    public String directive() {
        return "q3map_sun " + colour.text() + " " + Math.round(intensity) + " " + yaw + " " + elevation;
    }
}
