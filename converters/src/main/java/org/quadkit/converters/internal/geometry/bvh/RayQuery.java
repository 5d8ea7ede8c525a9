package org.quadkit.converters.internal.geometry.bvh;

import org.joml.Vector3fc;

/** A ray under way. Mutable, so that one serves for many queries without allocation. */
public class RayQuery {
    public float x;
    public float y;
    public float z;
    /** The direction, a unit vector. */
    public float dx;

    public float dy;
    public float dz;
    /** How far the ray reaches (t max): each accepted hit shortens it. */
    public float length;
    /** The barycentric coordinates of the last hit that {@link Intersections#rayTriangle} found. */
    public float u;

    public float v;

    public void start(Vector3fc origin, Vector3fc direction, float maxLength) {
        x = origin.x();
        y = origin.y();
        z = origin.z();
        dx = direction.x();
        dy = direction.y();
        dz = direction.z();
        length = maxLength;
    }

    /** Whether traversal may stop, as a shadow ray's may after any hit. */
    public boolean isDone() {
        return false;
    }
}
