package org.quadkit.converters.internal.scene;

import java.util.Arrays;
import org.joml.Matrix3d;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.joml.Vector3f;
import org.joml.Vector3fc;

/** Puts a copy of a model part's vertices in the pose of the moment, turned as its prop is. One to a thread. */
public final class VertexAnimator {
    /** Who a sprite turns to. */
    public interface Onlooker {
        /** For models that face no one. */
        Onlooker NONE = new Onlooker() {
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

    private final Matrix3d turn = new Matrix3d();
    private final Matrix3d normalTurn = new Matrix3d();
    private final Vector3d front = new Vector3d();
    private final Vector3d side = new Vector3d();
    private final Vector3d top = new Vector3d();

    /** A box about the prop's origin that holds the part at all times. */
    public static Bounds reach(ModelInstance prop, Model.Part part) {
        Vector3f least = new Vector3f(Float.MAX_VALUE);
        Vector3f most = new Vector3f(-Float.MAX_VALUE);
        Vector3f point = new Vector3f();
        for (int number : prop.shownAnimation().poses()) {
            float[] pose = part.poses().get(number);
            for (int at = 0; at < pose.length; at += STRIDE) {
                prop.axes().transform(point.set(pose[at], pose[at + 1], pose[at + 2]));
                least.min(point);
                most.max(point);
            }
        }
        Vector3f far = new Vector3f(least).absolute().max(new Vector3f(most).absolute());
        if (prop.model().facing() == Model.Facing.SCREEN) {
            return Bounds.EMPTY.including(0, 0, 0).grown(far.length());
        }
        if (prop.model().facing() != Model.Facing.FIXED || prop.spinDegreesPerSecond() != 0) {
            float radius = Vector3f.length(far.x, far.y, 0);
            return new Bounds(-radius, -radius, least.z, radius, radius, most.z);
        }
        return new Bounds(least.x, least.y, least.z, most.x, most.y, most.z);
    }

    /** Overwrites the positions and normals of the part's vertices, which begin at {@code start}. They are in the instance's own space, whose origin is now at {@code origin}. */
    public void apply(
            ModelInstance prop,
            Vector3fc origin,
            Model.Part part,
            float[] vertices,
            int start,
            Onlooker view,
            double seconds) {
        orient(prop, origin, view, seconds);
        Model.Animation animation = prop.shownAnimation();
        float[] ends = animation.ends();
        double loops = (seconds + prop.secondsAhead()) / ends[ends.length - 1];
        float time = (float) ((loops - Math.floor(loops)) * ends[ends.length - 1]);
        int found = Arrays.binarySearch(ends, time);
        int step = Math.min(ends.length - 1, found < 0 ? ~found : found + 1);
        float begin = step == 0 ? 0 : ends[step - 1];
        double share = animation.smooth() ? (time - begin) / (ends[step] - begin) : 0;
        float[] from = part.poses().get(animation.poses()[step]);
        float[] to = part.poses().get(animation.poses()[(step + 1) % ends.length]);
        for (int at = 0, out = start; at < from.length; at += STRIDE, out += Mesh.STRIDE) {
            mix(from, to, at, share, turn, vertices, out + Mesh.POSITION);
            mix(from, to, at + 3, share, normalTurn, vertices, out + Mesh.NORMAL);
        }
    }

    private void orient(ModelInstance prop, Vector3fc origin, Onlooker view, double seconds) {
        Model.Facing facing = prop.model().facing();
        switch (facing) {
            case FIXED -> {
                double turns = prop.spinDegreesPerSecond() * seconds / 360;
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
        turn.set(front, top.cross(front, side), top).mul(prop.axes());
        normalTurn.set(turn).scale(1 / turn.getColumn(0, side).length());
    }

    private static void mix(float[] from, float[] to, int at, double share, Matrix3d m, float[] out, int start) {
        double x = from[at] + share * (to[at] - from[at]);
        double y = from[at + 1] + share * (to[at + 1] - from[at + 1]);
        double z = from[at + 2] + share * (to[at + 2] - from[at + 2]);
        out[start] = (float) (m.m00 * x + m.m10 * y + m.m20 * z);
        out[start + 1] = (float) (m.m01 * x + m.m11 * y + m.m21 * z);
        out[start + 2] = (float) (m.m02 * x + m.m12 * y + m.m22 * z);
    }
}
