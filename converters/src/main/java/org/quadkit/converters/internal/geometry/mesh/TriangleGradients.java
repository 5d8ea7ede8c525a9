package org.quadkit.converters.internal.geometry.mesh;

import org.joml.Vector3d;

/** The gradients of a triangle's vertex attributes, which extend them linearly over its whole plane. */
final class TriangleGradients {
    /** Thinner than this, in map units, a triangle is a line. */
    private static final double THINNEST = 1e-3;

    private final float[] first;
    private final float[] second;
    private final float[] third;
    private final Vector3d toSecond;
    private final Vector3d toThird;
    /** Out of the front, and twice as long as the area. */
    private final Vector3d normal;

    TriangleGradients(float[] first, float[] second, float[] third) {
        this.first = first;
        this.second = second;
        this.third = third;
        toSecond = Vertices.position(second).sub(Vertices.position(first));
        toThird = Vertices.position(third).sub(Vertices.position(first));
        normal = new Vector3d(toThird).cross(toSecond);
    }

    double area() {
        return normal.length() / 2;
    }

    boolean isLine() {
        return normal.length() <= THINNEST * Math.max(toSecond.length(), toThird.length());
    }

    Vector3d unitNormal() {
        return new Vector3d(normal).normalize();
    }

    /** Whether {@code other} faces the same way and has the values that this one gives its corners. */
    boolean continuesInto(TriangleGradients other, Tolerances tolerances) {
        return (other.isLine() || normal.dot(other.normal) > 0)
                && predicts(other.first, tolerances)
                && predicts(other.second, tolerances)
                && predicts(other.third, tolerances);
    }

    private boolean predicts(float[] vertex, Tolerances tolerances) {
        Vector3d offset = Vertices.position(vertex).sub(Vertices.position(first));
        double ofSecond = new Vector3d(toThird).cross(offset).dot(normal) / normal.lengthSquared();
        double ofThird = offset.cross(toSecond).dot(normal) / normal.lengthSquared();
        for (int i = 0; i < Vertices.STRIDE; i++) {
            double predicted = first[i] + ofSecond * (second[i] - first[i]) + ofThird * (third[i] - first[i]);
            if (!tolerances.allows(i, predicted - vertex[i])) {
                return false;
            }
        }
        return true;
    }
}
