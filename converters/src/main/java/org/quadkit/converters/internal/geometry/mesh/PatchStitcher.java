package org.quadkit.converters.internal.geometry.mesh;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.quadkit.converters.internal.scene.Mesh;

/**
 * Turns patches into triangles with no cracks between them. Neighbours may subdivide a shared curve differently,
 * which leaves T-junctions, so each border also takes in every other border's vertices that lie on its true curve.
 */
public final class PatchStitcher {
    // In map units.
    private static final double SAME_POINT = 0.02;
    private static final double ON_CURVE = 0.1;
    /** Bounds the work for an edge where a damaged map piles up patches. */
    private static final int MAX_CANDIDATES = 1024;

    private static final int MAX_JUNCTIONS = 64;
    private static final Comparator<Vector3dc> BY_COORDINATES = Comparator.comparingDouble(Vector3dc::x)
            .thenComparingDouble(Vector3dc::y)
            .thenComparingDouble(Vector3dc::z);

    private final BezierPatch patch;
    private final VertexGrid grid;
    private final List<float[]> vertices = new ArrayList<>();
    /** The outermost vertices, clockwise. */
    private final int[] border;
    /** For an edge that was split, the vertex at which. */
    private final Map<Long, Integer> splits = new HashMap<>();

    private PatchStitcher(BezierPatch patch) {
        this.patch = patch;
        grid = patch.tessellate();
        var normals = new GridNormals(grid);
        for (int row = 0; row < grid.height(); row++) {
            for (int column = 0; column < grid.width(); column++) {
                int at = grid.offset(column, row);
                float[] vertex = Arrays.copyOfRange(grid.values(), at, at + Vertices.STRIDE);
                Vertices.setNormal(vertex, normals.at(column, row));
                vertices.add(vertex);
            }
        }
        border = border(grid.width(), grid.height());
    }

    /** The triangles of each patch, whose control points are laid out as {@link Vertices} says. */
    public static List<TriangleMesh> stitch(List<BezierPatch> patches) {
        List<PatchStitcher> stitchers =
                patches.parallelStream().map(PatchStitcher::new).toList();
        List<float[]> borderVertices = stitchers.stream()
                .flatMap(stitcher -> Arrays.stream(stitcher.border).mapToObj(stitcher.vertices::get))
                .toList();
        weld(borderVertices);
        KdTree junctions = positions(borderVertices);
        return stitchers.parallelStream()
                .map(stitcher -> stitcher.triangles(junctions))
                .toList();
    }

    private static int[] border(int width, int height) {
        int last = width * height - 1;
        int[] half = IntStream.concat(
                        IntStream.range(0, height - 1).map(row -> row * width),
                        IntStream.range(0, width - 1).map(column -> (height - 1) * width + column))
                .toArray();
        return IntStream.concat(Arrays.stream(half), Arrays.stream(half).map(at -> last - at))
                .toArray();
    }

    private static KdTree positions(List<float[]> vertices) {
        return new KdTree(vertices.stream().map(Vertices::position).distinct().toList());
    }

    /** Makes positions that differ by rounding equal. */
    private static void weld(List<float[]> vertices) {
        KdTree all = positions(vertices);
        for (float[] vertex : vertices) {
            Vector3d position = Vertices.position(vertex);
            near(all, position, position, SAME_POINT).stream()
                    .min(BY_COORDINATES)
                    .ifPresent(first -> Vertices.set(vertex, Mesh.POSITION, first));
        }
    }

    private static List<Vector3dc> near(KdTree points, Vector3dc low, Vector3dc high, double margin) {
        return points.within(
                new Vector3d(low).sub(margin, margin, margin),
                new Vector3d(high).add(margin, margin, margin),
                MAX_CANDIDATES);
    }

    private TriangleMesh triangles(KdTree junctions) {
        for (int i = 0; i < border.length; i++) {
            int from = border[i];
            int to = border[(i + 1) % border.length];
            QuadraticBezier curve = QuadraticBezier.through(position(from), patch.between(from, to), position(to));
            split(from, to, junctionsOn(curve, junctions));
        }
        List<int[]> triangles = new ArrayList<>();
        int[] corners = grid.triangles();
        for (int at = 0; at < corners.length; at += 3) {
            emit(new int[] {corners[at], corners[at + 1], corners[at + 2]}, triangles);
        }
        return new TriangleMesh(vertices, triangles);
    }

    /** The junctions strictly between the curve's ends, in order. */
    private static List<Vector3dc> junctionsOn(QuadraticBezier curve, KdTree junctions) {
        if (curve.start().equals(curve.end())) {
            return List.of();
        }
        Vector3d low = new Vector3d(curve.start()).min(curve.control()).min(curve.end());
        Vector3d high = new Vector3d(curve.start()).max(curve.control()).max(curve.end());
        Predicate<Vector3dc> isClose = curve.neighborhood(2 * ON_CURVE);
        var byParameter = new TreeMap<Double, Vector3dc>();
        for (Vector3dc junction : near(junctions, low, high, ON_CURVE)) {
            if (isClose.test(junction)
                    && junction.distance(curve.start()) > SAME_POINT
                    && junction.distance(curve.end()) > SAME_POINT) {
                double t = curve.nearest(junction);
                if (t > 0 && t < 1 && curve.at(t).distance(junction) <= ON_CURVE) {
                    byParameter.put(t, junction);
                }
            }
        }
        return byParameter.values().stream().limit(MAX_JUNCTIONS).toList();
    }

    private void split(int from, int to, List<Vector3dc> junctions) {
        if (junctions.isEmpty()) {
            return;
        }
        int middle = junctions.size() / 2;
        Vector3dc junction = junctions.get(middle);
        double before = junction.distance(position(from));
        double fraction = before / (before + junction.distance(position(to)));
        float[] vertex = new float[Vertices.STRIDE];
        for (int i = 0; i < vertex.length; i++) {
            vertex[i] = (float) (vertices.get(from)[i] * (1 - fraction) + vertices.get(to)[i] * fraction);
        }
        Vertices.set(vertex, Mesh.POSITION, junction);
        Vertices.setNormal(vertex, new Vector3d(vertex[Mesh.NORMAL], vertex[Mesh.NORMAL + 1], vertex[Mesh.NORMAL + 2]));
        int added = vertices.size();
        vertices.add(vertex);
        splits.put(Vertices.edge(from, to), added);
        split(from, added, junctions.subList(0, middle));
        split(added, to, junctions.subList(middle + 1, junctions.size()));
    }

    private void emit(int[] triangle, List<int[]> triangles) {
        for (int i = 0; i < 3; i++) {
            int from = triangle[i];
            int to = triangle[(i + 1) % 3];
            int opposite = triangle[(i + 2) % 3];
            Integer junction = splits.get(Vertices.edge(from, to));
            if (junction != null) {
                emit(new int[] {from, junction, opposite}, triangles);
                emit(new int[] {junction, to, opposite}, triangles);
                return;
            }
        }
        triangles.add(triangle);
    }

    private Vector3d position(int vertex) {
        return Vertices.position(vertices.get(vertex));
    }
}
