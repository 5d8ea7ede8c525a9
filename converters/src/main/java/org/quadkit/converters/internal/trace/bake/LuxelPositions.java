package org.quadkit.converters.internal.trace.bake;

import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import org.joml.Intersectionf;
import org.joml.Vector3f;
import org.quadkit.converters.internal.scene.Lightmap;
import org.quadkit.converters.internal.scene.Mesh;
import org.quadkit.converters.internal.scene.Transform;

/** The world positions of a lightmap's luxels. One that lies off its face is moved to the nearest point on it. */
final class LuxelPositions {
    /** In samples: filtering shows none that is farther from the face. */
    private static final float REACH = 1.5f;

    /** A sample this near lies on its face, and no other triangle can do better. */
    private static final float ON_FACE = 1e-3f;

    private static final float MIN_AREA = 1e-6f;

    private final Lightmap lightmap;
    private final float[] distances;
    private final Map<Integer, SamplePoint> points = new TreeMap<>();

    LuxelPositions(Lightmap lightmap) {
        this.lightmap = lightmap;
        distances = new float[lightmap.width() * lightmap.height()];
        Arrays.fill(distances, REACH);
    }

    /** By sample number, for those that can be seen. */
    Map<Integer, SamplePoint> points() {
        return points;
    }

    void cover(Mesh mesh, Transform transform) {
        mesh.triangles().forEach(triangle -> cover(mesh, triangle, transform));
    }

    private void cover(Mesh mesh, int[] triangle, Transform transform) {
        Vector3f a = inGrid(mesh, triangle[0]);
        Vector3f b = inGrid(mesh, triangle[1]);
        Vector3f c = inGrid(mesh, triangle[2]);
        float area = area(a, b, c);
        if (Math.abs(area) < MIN_AREA) {
            return;
        }
        Vector3f low = new Vector3f(a).min(b).min(c);
        Vector3f high = new Vector3f(a).max(b).max(c);
        var near = new Vector3f();
        for (int y = (int) Math.max(0, low.y - 1); y < Math.min(lightmap.height(), high.y + REACH); y++) {
            for (int x = (int) Math.max(0, low.x - 1); x < Math.min(lightmap.width(), high.x + REACH); x++) {
                int sample = y * lightmap.width() + x;
                if (distances[sample] < ON_FACE) {
                    continue;
                }
                Intersectionf.findClosestPointOnTriangle(a, b, c, new Vector3f(x, y, 0), near);
                float distance = near.distance(x, y, 0);
                if (distance < distances[sample]) {
                    distances[sample] = distance;
                    var weights = new Vector3f(area(near, b, c), area(a, near, c), area(a, b, near));
                    points.put(sample, SamplePoint.on(mesh, triangle, weights.div(area), transform));
                }
            }
        }
    }

    private Vector3f inGrid(Mesh mesh, int vertex) {
        Lightmap.Mapping mapping = lightmap.mapping();
        int at = vertex * Mesh.STRIDE + Mesh.LIGHT;
        return new Vector3f(
                mesh.vertices()[at] * mapping.scaleS() + mapping.offsetS(),
                mesh.vertices()[at + 1] * mapping.scaleT() + mapping.offsetT(),
                0);
    }

    private static float area(Vector3f a, Vector3f b, Vector3f c) {
        return (b.x - a.x) * (c.y - a.y) - (b.y - a.y) * (c.x - a.x);
    }
}
