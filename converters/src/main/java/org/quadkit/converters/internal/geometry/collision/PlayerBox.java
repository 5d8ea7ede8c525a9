package org.quadkit.converters.internal.geometry.collision;

import org.joml.Vector3f;
import org.quadkit.converters.internal.scene.Bounds;

/** The player's body: how far it reaches from the eye sideways, down and up. */
public record PlayerBox(float radius, float below, float above) {
    /** About the eye. */
    public Bounds bounds() {
        return new Bounds(-radius, -radius, -below, radius, radius, above);
    }

    /** From the eye. */
    Vector3f centre() {
        return new Vector3f(0, 0, (above - below) / 2);
    }

    /** How far in front of a plane with this normal the eye is when the body touches it. */
    double clearance(double x, double y, double z) {
        return radius * (Math.abs(x) + Math.abs(y)) + (z > 0 ? z * below : -z * above);
    }

    /** Where the eye can be while the body touches {@code solid}, with room for rounding. */
    public Bounds around(Bounds solid) {
        return new Bounds(
                        solid.minX() - radius,
                        solid.minY() - radius,
                        solid.minZ() - above,
                        solid.maxX() + radius,
                        solid.maxY() + radius,
                        solid.maxZ() + below)
                .grown(1);
    }

    /** The reverse of {@link #around}. */
    public Bounds touchedFrom(Bounds eyes) {
        return new Bounds(
                        eyes.minX() + radius,
                        eyes.minY() + radius,
                        eyes.minZ() + above,
                        eyes.maxX() - radius,
                        eyes.maxY() - radius,
                        eyes.maxZ() - below)
                .grown(-1);
    }
}
