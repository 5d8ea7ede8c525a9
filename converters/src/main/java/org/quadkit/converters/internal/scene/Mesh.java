package org.quadkit.converters.internal.scene;

import java.util.ArrayList;
import java.util.List;
import org.joml.Vector3f;

/**
 * Convex, flat polygons over shared vertices. Fronts wind clockwise. Every number is finite, and across a polygon of
 * more than three corners every attribute that its material reads is a linear function of position.
 *
 * @param vertices {@link #STRIDE} floats a vertex, at the offsets named below
 * @param colors an ARGB colour a vertex, where 255 is 1
 * @param corners vertex numbers, one polygon after another
 * @param polygonStarts where each polygon begins in {@code corners}, and last the length of {@code corners}
 */
public record Mesh(float[] vertices, int[] colors, int[] corners, int[] polygonStarts) {
    /** X, y and z in map units. */
    public static final int POSITION = 0;
    /** A unit vector. */
    public static final int NORMAL = 3;
    /** S rightward and t downward, where 1 is the whole texture. */
    public static final int TEXTURE = 6;
    /** Two coordinates that {@link Lightmap.Mapping} turns into samples. */
    public static final int LIGHT = 8;

    public static final int STRIDE = 10;

    public static final Mesh EMPTY = new Mesh(new float[0], new int[0], new int[0], new int[] {0});

    public int vertexCount() {
        return colors.length;
    }

    public int polygonCount() {
        return polygonStarts.length - 1;
    }

    /** One of a vertex's vectors: {@link #POSITION} or {@link #NORMAL}. */
    public Vector3f vector(int vertex, int offset) {
        int at = vertex * STRIDE + offset;
        return new Vector3f(vertices[at], vertices[at + 1], vertices[at + 2]);
    }

    /** Perpendicular to the triangle of three vertices, out of its front, and twice as long as its area. */
    public Vector3f cross(int a, int b, int c) {
        return new Vector3f(along(a, c, 0), along(a, c, 1), along(a, c, 2))
                .cross(along(a, b, 0), along(a, b, 1), along(a, b, 2));
    }

    private float along(int from, int to, int axis) {
        return vertices[to * STRIDE + POSITION + axis] - vertices[from * STRIDE + POSITION + axis];
    }

    /** The vertex numbers of each triangle, where a polygon is a fan round its first corner. */
    public List<int[]> triangles() {
        List<int[]> triangles = new ArrayList<>();
        for (int polygon = 0; polygon < polygonCount(); polygon++) {
            int first = polygonStarts[polygon];
            for (int last = first + 2; last < polygonStarts[polygon + 1]; last++) {
                triangles.add(new int[] {corners[first], corners[last - 1], corners[last]});
            }
        }
        return triangles;
    }

    public double area() {
        double area = 0;
        for (int polygon = 0; polygon < polygonCount(); polygon++) {
            int first = polygonStarts[polygon];
            for (int last = first + 2; last < polygonStarts[polygon + 1]; last++) {
                area += cross(corners[first], corners[last - 1], corners[last]).length() / 2;
            }
        }
        return area;
    }

    public Bounds bounds() {
        var min = new Vector3f(Float.MAX_VALUE);
        var max = new Vector3f(-Float.MAX_VALUE);
        var point = new Vector3f();
        for (int at = POSITION; at < vertices.length; at += STRIDE) {
            min.min(point.set(vertices[at], vertices[at + 1], vertices[at + 2]));
            max.max(point);
        }
        return new Bounds(min.x, min.y, min.z, max.x, max.y, max.z);
    }
}
