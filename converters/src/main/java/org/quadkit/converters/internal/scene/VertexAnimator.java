package org.quadkit.converters.internal.scene;

import java.util.Arrays;
import org.joml.Matrix3d;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.joml.Vector3f;
import org.joml.Vector3fc;

/** Puts a copy of a model part's vertices in the pose of the moment, turned as its instance is. One to a thread. */
public final class VertexAnimator {
    /** Who a sprite turns to. */
    public interface Viewpoint {
        /** For models that face no one. */
        Viewpoint NONE = new Viewpoint() {
            @Override
            public Vector3dc eye() {
                return new Vector3d();
            }

            @Override
            public Vector3dc forward() {
                return new Vector3d(1, 0, 0);
            }

            @Override
            public Vector3dc up() {
                return new Vector3d(0, 0, 1);
            }
        };

        Vector3dc eye();

        Vector3dc forward();

        Vector3dc up();
    }

    private static final int STRIDE = Model.Part.POSE_STRIDE;

    private final Matrix3d rotation = new Matrix3d();
    private final Matrix3d normalRotation = new Matrix3d();
    private final Vector3d front = new Vector3d();
    private final Vector3d side = new Vector3d();
    private final Vector3d top = new Vector3d();

    /** A box about the instance's origin that holds the part at all times. */
    public static Bounds bounds(ModelInstance instance, Model.Part part) {
        Vector3f min = new Vector3f(Float.MAX_VALUE);
        Vector3f max = new Vector3f(-Float.MAX_VALUE);
        Vector3f point = new Vector3f();
        for (int number : instance.shownAnimation().poses()) {
            float[] pose = part.poses().get(number);
            for (int at = 0; at < pose.length; at += STRIDE) {
                instance.axes().transform(point.set(pose[at], pose[at + 1], pose[at + 2]));
                min.min(point);
                max.max(point);
            }
        }
        return atAnyTurn(instance, min, max);
    }

    /** A looser box, which is quicker to find: {@code ofPoses} is what {@link #boundsOfPoses} gave for the part. */
    public static Bounds bounds(ModelInstance instance, Bounds ofPoses) {
        Vector3f middle = instance.axes().transform(ofPoses.middle());
        Vector3f reach = new Vector3f();
        for (int axis = 0; axis < 3; axis++) {
            reach.add(instance.axes()
                    .getColumn(axis, new Vector3f())
                    .absolute()
                    .mul(ofPoses.size().get(axis) / 2));
        }
        return atAnyTurn(instance, new Vector3f(middle).sub(reach), middle.add(reach));
    }

    /** Around every pose of a part, in its file's space. */
    public static Bounds boundsOfPoses(Model.Part part) {
        Vector3f min = new Vector3f(Float.MAX_VALUE);
        Vector3f max = new Vector3f(-Float.MAX_VALUE);
        Vector3f point = new Vector3f();
        for (int number = 0; number < part.poses().size(); number++) {
            float[] pose = part.poses().get(number);
            for (int at = 0; at < pose.length; at += STRIDE) {
                min.min(point.set(pose[at], pose[at + 1], pose[at + 2]));
                max.max(point);
            }
        }
        return new Bounds(min.x, min.y, min.z, max.x, max.y, max.z);
    }

    private static Bounds atAnyTurn(ModelInstance instance, Vector3f min, Vector3f max) {
        Vector3f far = new Vector3f(min).absolute().max(new Vector3f(max).absolute());
        if (instance.model().facing() == Model.Facing.SCREEN) {
            return Bounds.EMPTY.including(0, 0, 0).grown(far.length());
        }
        if (instance.model().facing() != Model.Facing.FIXED || instance.spinDegreesPerSecond() != 0) {
            float radius = Vector3f.length(far.x, far.y, 0);
            return new Bounds(-radius, -radius, min.z, radius, radius, max.z);
        }
        return new Bounds(min.x, min.y, min.z, max.x, max.y, max.z);
    }

    /** Overwrites the positions and normals of the part's vertices, which begin at {@code start}. They are in the instance's own space, whose origin is now at {@code origin}. */
    public void apply(
            ModelInstance instance,
            Vector3fc origin,
            Model.Part part,
            float[] vertices,
            int start,
            Viewpoint view,
            double seconds) {
        orient(instance, origin, view, seconds);
        Model.Animation animation = instance.shownAnimation();
        float[] ends = animation.ends();
        double loops = (seconds + instance.secondsAhead()) / ends[ends.length - 1];
        float time = (float) ((loops - Math.floor(loops)) * ends[ends.length - 1]);
        int found = Arrays.binarySearch(ends, time);
        int step = animation.directional()
                ? side(instance.secondsAhead(), view, ends.length)
                : Math.min(ends.length - 1, found < 0 ? ~found : found + 1);
        float begin = step == 0 ? 0 : ends[step - 1];
        double t = animation.smooth() ? (time - begin) / (ends[step] - begin) : 0;
        float[] from = part.poses().get(animation.poses()[step]);
        float[] to = part.poses().get(animation.poses()[(step + 1) % ends.length]);
        for (int at = 0, out = start; at < from.length; at += STRIDE, out += Mesh.STRIDE) {
            lerp(from, to, at, t, rotation, vertices, out + Mesh.POSITION);
            lerp(from, to, at + 3, t, normalRotation, vertices, out + Mesh.NORMAL);
        }
    }

    /** Which of {@code count} sides a viewer sees of something that faces {@code yaw} turns; 0 is its front. */
    private int side(double yaw, Viewpoint view, int count) {
        front.set(SineTable.cos(yaw), SineTable.sin(yaw), 0);
        double radians = StrictMath.atan2(
                view.forward().cross(view.up(), side).dot(front), view.forward().dot(front));
        return Math.floorMod(Math.round((radians / (2 * Math.PI) + 0.5) * count), count);
    }

    private void orient(ModelInstance instance, Vector3fc origin, Viewpoint view, double seconds) {
        Model.Facing facing = instance.model().facing();
        switch (facing) {
            case FIXED -> {
                double turns = instance.spinDegreesPerSecond() * seconds / 360;
                front.set(SineTable.cos(turns), SineTable.sin(turns), 0);
            }
            case UPRIGHT_TO_EYE -> front.set(view.eye()).sub(origin);
            case SCREEN, UPRIGHT_TO_SCREEN -> view.forward().negate(front);
        }
        if (facing == Model.Facing.SCREEN) {
            top.set(view.up());
        } else {
            top.set(0, 0, 1);
            front.z = 0;
            // Seen from straight above, any direction will do.
            front.set(front.lengthSquared() > 0 ? front.normalize() : front.set(1, 0, 0));
        }
        rotation.set(front, top.cross(front, side), top).mul(instance.axes());
        normalRotation.set(rotation).scale(1 / rotation.getColumn(0, side).length());
    }

    private static void lerp(float[] from, float[] to, int at, double t, Matrix3d m, float[] out, int start) {
        double x = from[at] + t * (to[at] - from[at]);
        double y = from[at + 1] + t * (to[at + 1] - from[at + 1]);
        double z = from[at + 2] + t * (to[at + 2] - from[at + 2]);
        out[start] = (float) (m.m00 * x + m.m10 * y + m.m20 * z);
        out[start + 1] = (float) (m.m01 * x + m.m11 * y + m.m21 * z);
        out[start + 2] = (float) (m.m02 * x + m.m12 * y + m.m22 * z);
    }
}
