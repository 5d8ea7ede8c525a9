package org.quadkit.converters.internal.scene;

import org.joml.Matrix3f;
import org.joml.Matrix3fc;
import org.joml.Vector3f;
import org.joml.Vector3fc;

/**
 * A rigid transform from an instance's own space to the world's: a rotation, then a translation to {@code origin}.
 * Without a rotation, its methods add or subtract the origin and round nothing else. They change the vector given.
 *
 * @param rotation orthonormal, with a determinant of 1
 */
public record Transform(Vector3fc origin, Matrix3fc rotation) {
    private static final Matrix3fc NO_ROTATION = new Matrix3f();

    public static final Transform IDENTITY = at(new Vector3f());

    public Transform {
        origin = new Vector3f(origin);
        rotation = NO_ROTATION.equals(rotation, 0) ? NO_ROTATION : new Matrix3f(rotation);
    }

    /** A translation alone. */
    public static Transform at(Vector3fc origin) {
        return new Transform(origin, NO_ROTATION);
    }

    @SuppressWarnings("ReferenceEquality") // The constructor interns the identity, since renderers ask per surface.
    public boolean isRotated() {
        return rotation != NO_ROTATION;
    }

    public Vector3f pointToWorld(Vector3f point) {
        return directionToWorld(point).add(origin);
    }

    public Vector3f pointToLocal(Vector3f point) {
        return directionToLocal(point.sub(origin));
    }

    public Vector3f directionToWorld(Vector3f direction) {
        return isRotated() ? rotation.transform(direction) : direction;
    }

    public Vector3f directionToLocal(Vector3f direction) {
        return isRotated() ? rotation.transformTranspose(direction) : direction;
    }

    /** The axis-aligned box in the world around a box of the instance's own space. */
    public Bounds toWorld(Bounds box) {
        if (!isRotated() || box.isEmpty()) {
            return box.moved(origin);
        }
        Bounds rotated = Bounds.EMPTY;
        for (int corner = 0; corner < 8; corner++) {
            Vector3f point = directionToWorld(new Vector3f(
                    (corner & 1) == 0 ? box.minX() : box.maxX(),
                    (corner & 2) == 0 ? box.minY() : box.maxY(),
                    (corner & 4) == 0 ? box.minZ() : box.maxZ()));
            rotated = rotated.including(point.x, point.y, point.z);
        }
        return rotated.moved(origin);
    }

    /** Writes the rotated positions of {@code count} vertices from {@code start} to the beginning of {@code out}. */
    public void rotatePositions(float[] vertices, int start, int count, float[] out) {
        for (int at = Mesh.POSITION; at < count * Mesh.STRIDE; at += Mesh.STRIDE) {
            float x = vertices[start + at];
            float y = vertices[start + at + 1];
            float z = vertices[start + at + 2];
            out[at] = rotation.m00() * x + rotation.m10() * y + rotation.m20() * z;
            out[at + 1] = rotation.m01() * x + rotation.m11() * y + rotation.m21() * z;
            out[at + 2] = rotation.m02() * x + rotation.m12() * y + rotation.m22() * z;
        }
    }
}
