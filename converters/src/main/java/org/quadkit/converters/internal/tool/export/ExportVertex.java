package org.quadkit.converters.internal.tool.export;

import org.joml.Vector3f;
import org.joml.Vector3fc;
import org.quadkit.converters.internal.scene.Mesh;
import org.quadkit.converters.internal.scene.Model;

/** A vertex in the map's own space. The light is as the map stores it, from 0 to 1. */
record ExportVertex(
        Vector3fc position,
        Vector3fc normal,
        float s,
        float t,
        float lightS,
        float lightT,
        Vector3fc light,
        float alpha) {
    static ExportVertex of(Mesh mesh, int vertex) {
        int at = vertex * Mesh.STRIDE;
        float[] values = mesh.vertices();
        int argb = mesh.colors()[vertex];
        return new ExportVertex(
                mesh.vector(vertex, Mesh.POSITION),
                mesh.vector(vertex, Mesh.NORMAL),
                values[at + Mesh.TEXTURE],
                values[at + Mesh.TEXTURE + 1],
                values[at + Mesh.LIGHT],
                values[at + Mesh.LIGHT + 1],
                Colors.of(argb),
                Colors.alpha(argb));
    }

    /** One of a model's vertices in a pose. */
    ExportVertex posed(float[] pose, int vertex) {
        int at = vertex * Model.Part.POSE_STRIDE;
        return new ExportVertex(
                new Vector3f(pose[at], pose[at + 1], pose[at + 2]),
                new Vector3f(pose[at + 3], pose[at + 4], pose[at + 5]),
                s,
                t,
                lightS,
                lightT,
                light,
                alpha);
    }

    ExportVertex withLight(Vector3fc newLight) {
        return new ExportVertex(position, normal, s, t, lightS, lightT, newLight, alpha);
    }

    /** The same to the last bit from either end, so that neighbours meet without a crack. */
    ExportVertex halfwayTo(ExportVertex other) {
        return new ExportVertex(
                middle(position, other.position),
                middle(normal, other.normal),
                (s + other.s) / 2,
                (t + other.t) / 2,
                (lightS + other.lightS) / 2,
                (lightT + other.lightT) / 2,
                middle(light, other.light),
                (alpha + other.alpha) / 2);
    }

    Vector3f unitNormal() {
        Vector3f unit = new Vector3f(normal).normalize();
        return Math.abs(unit.lengthSquared() - 1) < 1e-4 ? unit : unit.set(0, 0, 1);
    }

    private static Vector3f middle(Vector3fc a, Vector3fc b) {
        return new Vector3f(a).add(b).mul(0.5f);
    }
}
