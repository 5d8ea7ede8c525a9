package org.quadkit.converters.internal.trace.bake;

import java.util.Map;
import java.util.TreeMap;
import org.joml.Vector3f;
import org.joml.Vector3fc;
import org.quadkit.converters.internal.scene.Mesh;
import org.quadkit.converters.internal.scene.Transform;

/** A place whose light is baked, and the unit normal there. */
record SamplePoint(Vector3f position, Vector3f normal) {
    /** In map units: how far a sample point keeps from its triangle's edge, and so out of the wall that may stand there. */
    private static final float INSET = 1;

    /** The point of a triangle that has these weights of its three vertices. */
    static SamplePoint on(Mesh mesh, int[] triangle, Vector3fc weights, Transform transform) {
        var position = new Vector3f();
        var normal = new Vector3f();
        var inward = new Vector3f();
        for (int i = 0; i < 3; i++) {
            position.fma(weights.get(i), mesh.vector(triangle[i], Mesh.POSITION));
            normal.fma(weights.get(i), mesh.vector(triangle[i], Mesh.NORMAL));
            inward.fma(1 / 3f, mesh.vector(triangle[i], Mesh.POSITION));
        }
        inward.sub(position);
        transform.pointToWorld(position.fma(Math.min(1, INSET / inward.length()), inward));
        transform.directionToWorld(normal);
        return new SamplePoint(position, normal.lengthSquared() > 0 ? normal.normalize() : normal.set(0, 0, 1));
    }

    /** The sample point of each vertex that a triangle uses. */
    static Map<Integer, SamplePoint> ofVertices(Mesh mesh, Transform transform) {
        Map<Integer, SamplePoint> points = new TreeMap<>();
        for (int[] triangle : mesh.triangles()) {
            for (int i = 0; i < 3; i++) {
                points.putIfAbsent(triangle[i], on(mesh, triangle, new Vector3f().setComponent(i, 1), transform));
            }
        }
        return points;
    }
}
