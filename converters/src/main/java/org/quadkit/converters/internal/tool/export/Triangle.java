package org.quadkit.converters.internal.tool.export;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.joml.Vector3f;
import org.quadkit.converters.internal.scene.Mesh;

/** Three corners, whose front winds clockwise as a map's polygons do. */
record Triangle(ExportVertex a, ExportVertex b, ExportVertex c) {
    static List<Triangle> of(Mesh mesh, IntFunction<ExportVertex> corner) {
        List<ExportVertex> corners =
                IntStream.range(0, mesh.vertexCount()).mapToObj(corner).toList();
        List<Triangle> triangles = new ArrayList<>();
        for (int[] triangle : mesh.triangles()) {
            triangles.add(new Triangle(corners.get(triangle[0]), corners.get(triangle[1]), corners.get(triangle[2])));
        }
        return triangles;
    }

    List<ExportVertex> corners() {
        return List.of(a, b, c);
    }

    float area() {
        return new Vector3f(b.position())
                        .sub(a.position())
                        .cross(new Vector3f(c.position()).sub(a.position()))
                        .length()
                / 2;
    }

    /** The same triangle, starting from each of its corners. */
    List<Triangle> turns() {
        return List.of(this, new Triangle(b, c, a), new Triangle(c, a, b));
    }

    float firstEdge() {
        return a.position().distance(b.position());
    }
}
