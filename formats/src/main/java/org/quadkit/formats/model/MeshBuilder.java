package org.quadkit.formats.model;

import com.google.common.primitives.Ints;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Builds an indexed mesh from triangle corners, with one vertex per distinct pair of stored vertex and texture
 * coordinate.
 */
final class MeshBuilder {
    /** The worst case, for a triangle that shares no vertex. */
    static final int HEAP_BYTES_PER_TRIANGLE = 300;

    private record Vertex(int stored, float s, float t) {}

    private final Map<Vertex, Integer> vertices = new LinkedHashMap<>();
    private final List<Integer> triangles = new ArrayList<>();

    void add(int storedVertex, float s, float t) {
        triangles.add(vertices.computeIfAbsent(new Vertex(storedVertex, s, t), added -> vertices.size()));
    }

    Mesh mesh(List<BytePoses.Packed> poses) {
        int[] stored = new int[vertices.size()];
        float[] texCoords = new float[2 * stored.length];
        vertices.forEach((vertex, index) -> {
            stored[index] = vertex.stored();
            texCoords[2 * index] = vertex.s();
            texCoords[2 * index + 1] = vertex.t();
        });
        int[] unsplit = triangles.stream().mapToInt(index -> stored[index]).toArray();
        return new Mesh(Ints.toArray(triangles), texCoords, stored, new BytePoses(poses, unsplit));
    }
}
