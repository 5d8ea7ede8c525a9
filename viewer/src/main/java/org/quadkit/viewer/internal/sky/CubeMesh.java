package org.quadkit.viewer.internal.sky;

import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.joml.Vector2f;
import org.joml.Vector3f;
import org.quadkit.converters.internal.scene.CubeFace;
import org.quadkit.converters.internal.scene.Mesh;

/** Meshes of the faces of a cube around the origin. */
final class CubeMesh {
    /** The plain skybox mapping: one image covers the face. */
    static final Mapping FLAT = (point, u, v) -> new Vector2f((1 + u) / 2, (1 - v) / 2);

    /** Gives a vertex on the unit cube its texture coordinates. */
    interface Mapping {
        Vector2f at(Vector3f point, float u, float v);
    }

    private CubeMesh() {}

    static Mesh square(CubeFace face, float radius) {
        return square(face, radius, FLAT);
    }

    static Mesh square(CubeFace face, float radius, Mapping mapping) {
        Mesh grid = grid(face, radius, 1, mapping, point -> 1);
        return new Mesh(grid.vertices(), grid.colors(), new int[] {0, 2, 3, 1}, new int[] {0, 4});
    }

    /** Two triangles for each cell that has any alpha. */
    static Mesh grid(CubeFace face, float radius, int cells, Mapping mapping, ToDoubleFunction<Vector3f> alpha) {
        int side = cells + 1;
        float[] vertices = new float[side * side * Mesh.STRIDE];
        int[] colors = new int[side * side];
        for (int vertex = 0; vertex < side * side; vertex++) {
            int row = vertex / side;
            float u = 2f * (vertex % side) / cells - 1;
            float v = 2f * row / cells - 1;
            Vector3f point = face.point(u, v);
            int at = vertex * Mesh.STRIDE;
            Vector2f st = mapping.at(point, u, v);
            vertices[at + Mesh.TEXTURE] = st.x;
            vertices[at + Mesh.TEXTURE + 1] = st.y;
            for (int axis = 0; axis < 3; axis++) {
                vertices[at + Mesh.POSITION + axis] = radius * point.get(axis);
                vertices[at + Mesh.NORMAL + axis] = -point.get(axis) / point.length();
            }
            colors[vertex] = ((int) Math.round(255 * alpha.applyAsDouble(point)) << 24) | 0xffffff;
        }
        int[] corners = IntStream.range(0, cells * cells)
                .map(cell -> cell / cells * side + cell % cells)
                .filter(at -> (colors[at] | colors[at + 1] | colors[at + side] | colors[at + side + 1]) >>> 24 != 0)
                .flatMap(at -> IntStream.of(at, at + side, at + 1, at + side, at + side + 1, at + 1))
                .toArray();
        int[] starts =
                IntStream.rangeClosed(0, corners.length / 3).map(i -> 3 * i).toArray();
        return new Mesh(vertices, colors, corners, starts);
    }
}
