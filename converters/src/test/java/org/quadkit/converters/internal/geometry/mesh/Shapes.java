package org.quadkit.converters.internal.geometry.mesh;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import org.joml.Vector3d;

/** Fixtures and measures for the tests of this package. */
final class Shapes {
    private Shapes() {}

    static VertexGrid grid(int width, int height, BiFunction<Integer, Integer, Vector3d> positionAt) {
        var grid = new VertexGrid(width, height, Vertices.STRIDE, new float[width * height * Vertices.STRIDE]);
        for (int i = 0; i < width * height; i++) {
            Vertices.set(grid.values(), i * Vertices.STRIDE, positionAt.apply(i % width, i / width));
        }
        return grid;
    }

    /** The edges that no other triangle has the other way round, by their ends' positions. */
    static List<List<Vector3d>> openEdges(List<TriangleMesh> surfaces) {
        List<List<Vector3d>> edges = new ArrayList<>();
        for (TriangleMesh surface : surfaces) {
            for (int[] corners : surface.corners()) {
                for (int i = 0; i < 3; i++) {
                    edges.add(List.of(
                            Vertices.position(surface.vertices().get(corners[i])),
                            Vertices.position(surface.vertices().get(corners[(i + 1) % 3]))));
                }
            }
        }
        var all = Set.copyOf(edges);
        return edges.stream()
                .filter(edge -> !all.contains(List.of(edge.get(1), edge.get(0))))
                .toList();
    }
}
