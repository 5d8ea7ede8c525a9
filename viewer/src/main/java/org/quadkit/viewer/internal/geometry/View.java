package org.quadkit.viewer.internal.geometry;

import org.joml.Matrix3d;
import org.joml.Quaterniond;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.joml.Vector3fc;
import org.jspecify.annotations.Nullable;
import org.quadkit.converters.internal.scene.Bounds;
import org.quadkit.converters.internal.scene.Plane;
import org.quadkit.converters.internal.scene.Transform;
import org.quadkit.converters.internal.scene.VertexAnimator;

/** An eye with its axes and projection. It projects a point to (X, Y, Z): Z is its depth, and X / Z its pixel column. */
public final class View implements VertexAnimator.Viewpoint {
    /** One bit for each frustum plane, for {@link #planesCrossed}. */
    static final int ALL_PLANES = 0b11111;

    static final int OUTSIDE = -1;

    private final Vector3dc eye;
    private final Vector3dc eyeInWorld;
    private final Vector3dc forward;
    private final Vector3dc left;
    private final Vector3dc up;
    private final Projection projection;
    private final @Nullable Plane clip;
    private final boolean mirrored;
    /** The projection's rows: X, Y and Z of a point relative to the eye. */
    final double[] rows = new double[9];
    /** Normal and distance of the four screen edges' planes and the near or clip plane, facing inward. */
    private final double[] sides = new double[20];

    /** The rows that are looked at; the bottom is excluded. */
    final int top;

    final int bottom;

    /** Only what lies in front of {@code clip}, if there is one, is seen. */
    View(Vector3dc eye, Vector3dc forward, Vector3dc left, Vector3dc up, Projection projection, @Nullable Plane clip) {
        this(eye, eye, forward, left, up, projection, clip, 0, projection.height());
    }

    private View(
            Vector3dc eye,
            Vector3dc eyeInWorld,
            Vector3dc forward,
            Vector3dc left,
            Vector3dc up,
            Projection projection,
            @Nullable Plane clip,
            int top,
            int bottom) {
        this.top = top;
        this.bottom = bottom;
        this.eye = eye;
        this.eyeInWorld = eyeInWorld;
        this.forward = forward;
        this.left = left;
        this.up = up;
        this.projection = projection;
        this.clip = clip;
        mirrored = forward.cross(left, new Vector3d()).dot(up) < 0;
        for (int axis = 0; axis < 3; axis++) {
            double z = forward.get(axis);
            double x = projection.width() / 2.0 * z - projection.focal() * left.get(axis);
            double y = projection.height() / 2.0 * z - projection.focal() * up.get(axis);
            rows[axis] = x;
            rows[3 + axis] = y;
            rows[6 + axis] = z;
            sides[axis] = x;
            sides[4 + axis] = projection.width() * z - x;
            sides[8 + axis] = y - top * z;
            sides[12 + axis] = bottom * z - y;
            sides[16 + axis] = z;
        }
        for (int at = 0; at < sides.length; at += 4) {
            sides[at + 3] = eye.dot(sides[at], sides[at + 1], sides[at + 2]);
        }
        if (clip != null) {
            System.arraycopy(new double[] {clip.x(), clip.y(), clip.z(), clip.distance()}, 0, sides, 16, 4);
        }
    }

    public static View looking(Vector3dc eye, double pitchDegrees, double yawDegrees, Projection projection) {
        double pitch = Math.toRadians(pitchDegrees);
        double yaw = Math.toRadians(yawDegrees);
        double level = StrictMath.cos(pitch);
        var forward = new Vector3d(level * StrictMath.cos(yaw), level * StrictMath.sin(yaw), -StrictMath.sin(pitch));
        var left = new Vector3d(-StrictMath.sin(yaw), StrictMath.cos(yaw), 0);
        return new View(eye, forward, left, forward.cross(left, new Vector3d()), projection, null);
    }

    /** The same axes at the origin, for what is infinitely far. */
    public View fromOrigin() {
        return new View(new Vector3d(), eyeInWorld, forward, left, up, projection, null, top, bottom);
    }

    /** The same at the origin of a sky that is turned by {@code radians} about the unit {@code axis}. */
    public View fromOriginOfTurned(Vector3fc axis, double radians) {
        double sin = StrictMath.sin(-radians / 2);
        var back = new Quaterniond(sin * axis.x(), sin * axis.y(), sin * axis.z(), StrictMath.cos(radians / 2));
        return new View(
                new Vector3d(),
                eyeInWorld,
                back.transform(new Vector3d(forward)),
                back.transform(new Vector3d(left)),
                back.transform(new Vector3d(up)),
                projection,
                null,
                top,
                bottom);
    }

    /** A view whose axes are this one's in an instance's own space, for turning billboards there. */
    View rotatedToLocal(Transform transform) {
        if (!transform.isRotated()) {
            return this;
        }
        Matrix3d inverse = new Matrix3d(transform.rotation()).transpose();
        return new View(
                new Vector3d(),
                inverse.transform(new Vector3d(forward)),
                inverse.transform(new Vector3d(left)),
                inverse.transform(new Vector3d(up)),
                projection,
                null);
    }

    /** The same projection, with what lies outside some rows culled. */
    public View rows(int newTop, int newBottom) {
        return new View(
                eye, eyeInWorld, forward, left, up, projection, clip, newTop, Math.min(newBottom, projection.height()));
    }

    @Override
    public Vector3dc eye() {
        return eye;
    }

    @Override
    public Vector3dc forward() {
        return forward;
    }

    /** Where the eye was before {@link #fromOrigin}. */
    public Vector3dc eyeInWorld() {
        return eyeInWorld;
    }

    Vector3dc left() {
        return left;
    }

    @Override
    public Vector3dc up() {
        return up;
    }

    public Projection projection() {
        return projection;
    }

    @Nullable
    Plane clip() {
        return clip;
    }

    /** Turns a point into its column, row and depth, and returns whether it lies in the rows that are looked at. */
    public boolean toScreen(Vector3d point) {
        point.sub(eye);
        double depth = point.dot(rows[6], rows[7], rows[8]);
        double w = 1 / depth;
        point.set(point.dot(rows[0], rows[1], rows[2]) * w, point.dot(rows[3], rows[4], rows[5]) * w, depth);
        return depth > 0 && point.x >= 0 && point.x < projection.width() && point.y >= top && point.y < bottom;
    }

    public double nearestDepth(Bounds box) {
        return ((forward.x() > 0 ? box.minX() : box.maxX()) - eye.x()) * forward.x()
                + ((forward.y() > 0 ? box.minY() : box.maxY()) - eye.y()) * forward.y()
                + ((forward.z() > 0 ? box.minZ() : box.maxZ()) - eye.z()) * forward.z();
    }

    /** Whether it is seen in a mirror, where fronts wind the other way. */
    boolean isMirrored() {
        return mirrored;
    }

    /** Frustum test: which of the {@code candidates} cut through a box, or {@link #OUTSIDE} if it is wholly behind one. */
    int planesCrossed(CullBox box, int candidates) {
        int crossed = 0;
        for (int rest = candidates; rest != 0; rest &= rest - 1) {
            int at = 4 * Integer.numberOfTrailingZeros(rest);
            double x = sides[at];
            double y = sides[at + 1];
            double z = sides[at + 2];
            double centre = x * ((double) box.minX + box.maxX)
                    + y * ((double) box.minY + box.maxY)
                    + z * ((double) box.minZ + box.maxZ)
                    - 2 * sides[at + 3];
            double reach = Math.abs(x) * ((double) box.maxX - box.minX)
                    + Math.abs(y) * ((double) box.maxY - box.minY)
                    + Math.abs(z) * ((double) box.maxZ - box.minZ);
            if (centre + reach < 0) {
                return OUTSIDE;
            }
            crossed |= centre - reach < 0 ? rest & -rest : 0;
        }
        return crossed;
    }
}
