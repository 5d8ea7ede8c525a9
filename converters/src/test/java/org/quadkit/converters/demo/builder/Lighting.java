package org.quadkit.converters.demo.builder;

import java.util.List;

/**
 * The sources of light, in the units of the game's own compiler, so that entities and scripts can state them as they
 * are. A colour's largest channel is 1.
 *
 * @param sky the colour times the {@code q3map_surfacelight} of the sky
 * @param ambient added everywhere, in lightmap levels
 */
public record Lighting(Sun sun, Vec sky, Vec ambient, List<Lamp> lamps) {
    /** Lightmap levels that a surface gets from a {@code q3map_surfacelight} of 1 that fills its view. */
    static final double SURFACE_SCALE = 0.75;

    /** Lightmap levels at a distance of 1 from a {@code light} of 1. */
    static final double POINT_SCALE = 7500;

    /** The arguments of {@code q3map_sun}; the angles, in degrees, point at the sun. */
    public record Sun(Vec colour, double intensity, double yaw, double elevation) {
        public Vec direction() {
            return Vec.towards(Math.toRadians(yaw), Math.toRadians(elevation));
        }

        /** The game scales the colour to length 1, so the script's intensity is that much higher. */
        public String directive() {
            return "q3map_sun " + colour.text() + " " + Math.round(intensity * colour.length()) + " " + yaw + " "
                    + elevation;
        }
    }

    /** A {@code light} entity. */
    public record Lamp(Vec origin, Vec colour, int light) {}
}
