package org.quadkit.converters.demo.builder;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A face or patch as the file lists it.
 *
 * @param triangles for a face, indices of vertices, clockwise
 * @param patchWidth 0 for a face
 */
record Surface(Shader shader, Chart chart, List<Vertex> vertices, List<Integer> triangles, int patchWidth) {
    /** The engine replaces the shader of a face that has more. */
    private static final int MAX_FACE_VERTICES = 64;

    /** @param sample the vertex's place on the chart */
    record Vertex(Corner corner, Vec normal, Vec sample) {}

    static List<Surface> of(List<Face> faces, List<Patch> patches) {
        List<Surface> surfaces = new ArrayList<>();
        for (FlatChart chart : FlatChart.covering(Junctions.mend(faces))) {
            chart.faces().forEach(face -> surfaces.add(of(face, chart)));
        }
        for (Patch patch : patches) {
            PatchChart chart = PatchChart.of(patch);
            List<Vertex> vertices = IntStream.range(0, patch.controls().size())
                    .mapToObj(i -> control(chart, i % patch.width(), i / patch.width()))
                    .toList();
            surfaces.add(new Surface(patch.shader(), chart, vertices, List.of(), patch.width()));
        }
        return surfaces;
    }

    private static Surface of(Face face, FlatChart chart) {
        List<Corner> corners = new ArrayList<>();
        List<Integer> triangles = new ArrayList<>();
        face.pieces().forEach(piece -> triangulate(piece, corners, triangles));
        if (corners.size() > MAX_FACE_VERTICES) {
            throw new IllegalArgumentException("the face in " + face.bounds() + " has too many vertices");
        }
        List<Vertex> vertices = corners.stream()
                .map(corner -> new Vertex(corner, face.normal(), chart.onGrid(corner.position())))
                .toList();
        return new Surface(face.shader(), chart, vertices, triangles, 0);
    }

    /** Cuts off the shortest ear that leaves some area, so that corners within an edge make no empty triangles. */
    private static void triangulate(List<Corner> piece, List<Corner> corners, List<Integer> triangles) {
        List<Corner> ring = new ArrayList<>(piece);
        while (ring.size() >= 3) {
            int best = 0;
            for (int i = 1; i < ring.size(); i++) {
                best = earCost(ring, i) < earCost(ring, best) ? i : best;
            }
            for (int i = best; i < best + 3; i++) {
                Corner corner = ring.get(i % ring.size());
                if (!corners.contains(corner)) {
                    corners.add(corner);
                }
                triangles.add(corners.indexOf(corner));
            }
            ring.remove((best + 1) % ring.size());
        }
    }

    private static double earCost(List<Corner> ring, int first) {
        Vec from = ring.get(first).position();
        Vec chord = ring.get((first + 2) % ring.size()).position().minus(from);
        boolean hasArea = IntStream.of(1, 3)
                .mapToObj(step -> ring.get((first + step) % ring.size()).position())
                .allMatch(point -> point.minus(from).cross(chord).length() > 1e-3);
        return hasArea ? chord.length() : Double.MAX_VALUE;
    }

    private static Vertex control(PatchChart chart, int column, int row) {
        Patch patch = chart.patch();
        double u = column / (patch.width() - 1.0);
        double v = row / (patch.height() - 1.0);
        Vec sample = new Vec(u * (chart.width() - 1), v * (chart.height() - 1), 0);
        return new Vertex(patch.controls().get(row * patch.width() + column), patch.normal(u, v), sample);
    }

    Box bounds() {
        return Box.around(vertices.stream().map(vertex -> vertex.corner.position()));
    }

    /** The surface as clockwise triangles, three vertices each. */
    List<Vertex> tessellated() {
        if (!(chart instanceof PatchChart curved)) {
            return triangles.stream().map(vertices::get).toList();
        }
        Patch patch = curved.patch();
        int columns = 2 * (patch.width() - 1);
        int rows = patch.height() - 1;
        List<Vertex> mesh = new ArrayList<>();
        for (int cell = 0; cell < columns * rows; cell++) {
            for (int corner : new int[] {0, 2, 1, 1, 2, 3}) {
                int column = cell % columns + corner % 2;
                int row = cell / columns + corner / 2;
                double u = (double) column / columns;
                double v = (double) row / rows;
                Vec sample = new Vec(u * (chart.width() - 1), v * (chart.height() - 1), 0);
                mesh.add(new Vertex(patch.at(u, v), patch.normal(u, v), sample));
            }
        }
        return mesh;
    }
}
