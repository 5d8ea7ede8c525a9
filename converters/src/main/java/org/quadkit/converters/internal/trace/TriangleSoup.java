package org.quadkit.converters.internal.trace;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.joml.Vector3f;
import org.quadkit.converters.internal.geometry.bvh.Intersections;
import org.quadkit.converters.internal.scene.Mesh;
import org.quadkit.converters.internal.scene.Transform;

/** Triangles that stop rays from either side. Filled first, and then only read. */
final class TriangleSoup {
    static final int NO_SURFACE = -1;
    /** A corner and the two sides from it; then s and t at the corner and along each side. */
    private static final int STRIDE = 15;
    /** Neighbours overlap by this share, so that no ray slips between them. */
    private static final float OVERLAP = 1e-5f;

    private static final float THINNEST = 1e-3f;

    private final Vector3f scratch = new Vector3f();
    private float[] values = new float[16 * STRIDE];
    private int[] surfaces = new int[16];
    private final List<RayMaterial> rayMaterials = new ArrayList<>();

    int size() {
        return rayMaterials.size();
    }

    /** Adds a mesh's polygons, with positions from {@code positions}, which are laid out as its vertices are, and transformed. */
    void add(Mesh mesh, float[] positions, Transform transform, RayMaterial rayMaterial, int surface) {
        float[] rotated = positions;
        if (transform.isRotated()) {
            rotated = new float[positions.length];
            transform.rotatePositions(positions, 0, mesh.vertexCount(), rotated);
        }
        for (int[] triangle : mesh.triangles()) {
            if (size() == surfaces.length) {
                surfaces = Arrays.copyOf(surfaces, 2 * size());
                values = Arrays.copyOf(values, surfaces.length * STRIDE);
            }
            int at = size() * STRIDE;
            store(rotated, Mesh.POSITION, 3, triangle[0], triangle[1], triangle[2], at);
            store(mesh.vertices(), Mesh.TEXTURE, 2, triangle[0], triangle[1], triangle[2], at + 9);
            for (int axis = 0; axis < 3; axis++) {
                values[at + axis] += transform.origin().get(axis);
            }
            if (isWide(size())) {
                surfaces[size()] = surface;
                rayMaterials.add(rayMaterial);
            }
        }
    }

    RayMaterial rayMaterial(int triangle) {
        return rayMaterials.get(triangle);
    }

    int surface(int triangle) {
        return surfaces[triangle];
    }

    /** Out of the front, and twice as long as the area. */
    Vector3f cross(int triangle, Vector3f out) {
        int at = triangle * STRIDE;
        return out.set(values[at + 6], values[at + 7], values[at + 8])
                .cross(values[at + 3], values[at + 4], values[at + 5]);
    }

    /** The point so far along the first side and so far along the second. */
    Vector3f point(int triangle, float first, float second, Vector3f out) {
        int at = triangle * STRIDE;
        return out.set(
                values[at] + first * values[at + 3] + second * values[at + 6],
                values[at + 1] + first * values[at + 4] + second * values[at + 7],
                values[at + 2] + first * values[at + 5] + second * values[at + 8]);
    }

    /** For each triangle, its least x, y and z and then its greatest. */
    float[] boxes() {
        float[] boxes = new float[6 * size()];
        for (int triangle = 0; triangle < size(); triangle++) {
            for (int axis = 0; axis < 3; axis++) {
                int at = triangle * STRIDE + axis;
                boxes[6 * triangle + axis] = values[at] + Math.min(0, Math.min(values[at + 3], values[at + 6]));
                boxes[6 * triangle + 3 + axis] = values[at] + Math.max(0, Math.max(values[at + 3], values[at + 6]));
            }
        }
        return boxes;
    }

    /** Shortens the ray to this triangle if it hits it sooner than all so far. */
    void intersect(int triangle, Ray ray) {
        int at = triangle * STRIDE;
        float distance = Intersections.rayTriangle(ray, values, at, OVERLAP);
        if (distance < ray.length) {
            float s = values[at + 9] + ray.u * values[at + 11] + ray.v * values[at + 13];
            float t = values[at + 10] + ray.u * values[at + 12] + ray.v * values[at + 14];
            if (rayMaterials.get(triangle).stops(s, t)) {
                ray.length = distance;
                ray.hitSet = this;
                ray.hitTriangle = triangle;
            }
        }
    }

    /** Corners in a row, which close a map's T-junctions, make triangles whose normal is mere rounding. */
    private boolean isWide(int triangle) {
        int at = triangle * STRIDE;
        float sides = Vector3f.length(values[at + 3], values[at + 4], values[at + 5])
                + Vector3f.length(values[at + 6], values[at + 7], values[at + 8]);
        return cross(triangle, scratch).length() > THINNEST * sides;
    }

    private void store(float[] from, int offset, int size, int a, int b, int c, int at) {
        for (int i = 0; i < size; i++) {
            float corner = from[a * Mesh.STRIDE + offset + i];
            values[at + i] = corner;
            values[at + size + i] = from[b * Mesh.STRIDE + offset + i] - corner;
            values[at + 2 * size + i] = from[c * Mesh.STRIDE + offset + i] - corner;
        }
    }
}
