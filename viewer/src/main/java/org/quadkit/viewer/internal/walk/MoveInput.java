package org.quadkit.viewer.internal.walk;

import org.joml.Vector3d;

/**
 * What the player asks for. The three amounts run from -1 to 1.
 *
 * @param up above 0 it is a jump on foot; it also rises and sinks in flight, in a liquid and on a ladder
 * @param pitch degrees, positive looking down; it steers in flight, in a liquid and on a ladder
 * @param yaw degrees: 0 is +x and 90 is +y
 */
public record MoveInput(double forward, double right, double up, boolean running, double pitch, double yaw) {
    /** The way to go on foot: level, and no longer than 1. */
    Vector3d onFoot() {
        return heading(0, 0);
    }

    /** The way to go in flight or in a liquid, no longer than 1. */
    Vector3d inFlight() {
        return heading(Math.toRadians(pitch), up);
    }

    /** The unit vector along the view. */
    Vector3d view() {
        return new MoveInput(1, 0, 0, false, pitch, yaw).inFlight();
    }

    private Vector3d heading(double tilt, double rise) {
        double cos = StrictMath.cos(Math.toRadians(yaw));
        double sin = StrictMath.sin(Math.toRadians(yaw));
        double ahead = forward * StrictMath.cos(tilt);
        var way = new Vector3d(
                ahead * cos + right * sin, ahead * sin - right * cos, rise - forward * StrictMath.sin(tilt));
        return way.length() > 1 ? way.normalize() : way;
    }
}
