package org.quadkit.viewer.internal.kernel;

/** A vertex attribute, interpolated by barycentric coordinates: {@code origin + perP * p + perQ * q}. */
public final class Interpolant {
    public float origin;
    public float perP;
    public float perQ;

    /** Sets it from its values at the polygon's three basis vertices. */
    public void setFromVertices(double a, double b, double c) {
        origin = (float) a;
        perP = (float) (b - a);
        perQ = (float) (c - a);
    }

    public void scale(Interpolant other, float factor, float offset) {
        origin = other.origin * factor + offset;
        perP = other.perP * factor;
        perQ = other.perQ * factor;
    }

    public boolean isConstant() {
        return perP == 0 && perQ == 0;
    }

    public float at(float p, float q) {
        return p * perP + q * perQ + origin;
    }
}
