package org.quadkit.converters.internal.tool.lightcheck;

import org.joml.Vector3dc;

/**
 * Findings of one kind that lie together.
 *
 * @param amount square units; for a seam its length, and for lights their number
 * @param level the mean light level; for a seam or a change, the mean difference
 * @param subject the texture, or the light's class
 * @param eye a point from which it can be seen
 */
public record FindingCluster(
        LightFault fault, Vector3dc position, double amount, double level, String subject, Vector3dc eye) {
    /** What ranks findings of all kinds: about the area that is spoiled, times how badly. */
    double weight() {
        return switch (fault) {
            case DARK -> amount * 16 / (8 + level);
            case CLIPPED -> amount / 2;
            case UNLIT -> amount;
            case SEAM -> amount * level;
            case BURIED -> amount * 128 * 128;
            case BRIGHTER, DARKER -> amount * level / 16;
        };
    }

    /** Whole degrees down from the eye. */
    public long pitch() {
        return Math.round(Math.toDegrees(
                Math.atan2(eye.z() - position.z(), Math.hypot(position.x() - eye.x(), position.y() - eye.y()))));
    }

    public long yaw() {
        return Math.round(Math.toDegrees(Math.atan2(position.y() - eye.y(), position.x() - eye.x())));
    }
}
