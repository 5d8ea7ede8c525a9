package org.quadkit.converters.internal.trace;

import org.jspecify.annotations.Nullable;

/** A ray, and the nearest hit found on it so far. Reused from one trace to the next. */
final class Ray {
    float x;
    float y;
    float z;
    /** A unit vector. */
    float dx;

    float dy;
    float dz;
    /** How far the ray reaches: each hit shortens it. */
    float length;
    /** Whether any hit will do. */
    boolean anyHit;

    @Nullable
    Triangles hitSet;

    int hitTriangle;
    /** For walking a BSP tree. */
    int[] nodeStack = new int[64];

    float[] distanceStack = new float[64];

    void aim(float towardsX, float towardsY, float towardsZ, float reach, boolean any) {
        dx = towardsX;
        dy = towardsY;
        dz = towardsZ;
        length = reach;
        anyHit = any;
        hitSet = null;
    }

    boolean isDone() {
        return anyHit && hitSet != null;
    }
}
