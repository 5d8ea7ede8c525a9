package org.quadkit.converters.internal.geometry.mesh;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.quadkit.converters.internal.scene.Mesh;

/**
 * An indexed triangle list, before its triangles are merged into polygons.
 *
 * @param vertices laid out as {@link Vertices} says
 * @param corners three vertex numbers for each triangle, clockwise from the front
 */
public record TriangleMesh(List<float[]> vertices, List<int[]> corners) {
    /** From one run of vertex numbers. */
    public static TriangleMesh of(List<float[]> vertices, int[] corners) {
        List<int[]> triangles = new ArrayList<>();
        for (int at = 0; at < corners.length; at += 3) {
            triangles.add(Arrays.copyOfRange(corners, at, at + 3));
        }
        return new TriangleMesh(vertices, triangles);
    }

    /** The same triangles, in the same order. */
    public Mesh toMesh() {
        return Vertices.toMesh(vertices, corners);
    }
}
