package org.quadkit.converters.internal.scene;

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

    public Bounds bounds() {
        Bounds bounds = Bounds.EMPTY;
        for (int at = POSITION; at < vertices.length; at += STRIDE) {
            bounds = bounds.including(vertices[at], vertices[at + 1], vertices[at + 2]);
        }
        return bounds;
    }
}
