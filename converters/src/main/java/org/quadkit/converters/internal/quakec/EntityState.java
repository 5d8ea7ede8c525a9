package org.quadkit.converters.internal.quakec;

import org.joml.Vector3f;
import org.joml.Vector3fc;
import org.jspecify.annotations.Nullable;

/**
 * What a frame of the server shows of an entity that has a model, or has had one.
 *
 * @param serial tells it from all others of its run
 * @param mapEntity its index among the map's entities, or {@link Instance#NO_ENTITY} if the code made it
 * @param isTrigger whether it is a volume to be touched
 * @param isPassing whether it is a missile, a gib or the like, which the code has thrown
 * @param alpha as the map's key has it: 0 is opaque
 * @param turnsSolid whether its solid turns with its angles, which in Quake's own rules none does
 */
public record EntityState(
        int serial,
        int mapEntity,
        String className,
        String model,
        boolean isVisible,
        boolean isSolid,
        boolean isTrigger,
        boolean isPassing,
        int skin,
        float alpha,
        float scale,
        Frames frames,
        Motion motion,
        boolean turnsSolid) {
    /** The frames from {@code first} to {@code last}, ten a second. */
    public record Loop(int first, int last) {}

    /**
     * Which frame of its model it shows.
     *
     * @param since when it changed from {@code previous}, in seconds of the map's clock
     * @param loop the one that its code is playing, if that can be told
     * @param idle the one that a monster plays when it stands
     */
    public record Frames(
            int frame,
            int previous,
            double since,
            @Nullable Loop loop,
            @Nullable Loop idle) {}

    /** Angles are pitch, yaw and roll in degrees. Both are finite. */
    public record Pose(Vector3fc origin, Vector3fc angles) {}

    /** The way from one pose to the next, which spreads a step of the server over the frames that are drawn. */
    public record Motion(Pose from, Pose to, double start, double end) {
        public Pose at(double seconds) {
            if (seconds >= end || seconds <= start) {
                return seconds >= end ? to : from;
            }
            float share = (float) ((seconds - start) / (end - start));
            var angles = new Vector3f();
            for (int axis = 0; axis < 3; axis++) {
                float turn = (float) Math.IEEEremainder(to.angles.get(axis) - from.angles.get(axis), 360);
                angles.setComponent(axis, from.angles.get(axis) + share * turn);
            }
            return new Pose(from.origin.lerp(to.origin, share, new Vector3f()), angles);
        }
    }

    public boolean isBrushModel() {
        return model.startsWith("*");
    }
}
