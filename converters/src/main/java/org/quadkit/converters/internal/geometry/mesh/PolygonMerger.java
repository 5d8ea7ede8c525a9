package org.quadkit.converters.internal.geometry.mesh;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.quadkit.converters.internal.scene.Material;
import org.quadkit.converters.internal.scene.Mesh;

/** Joins triangles into few convex polygons that look the same, since drawing costs by the polygon and span. */
public final class PolygonMerger {
    private final Tolerances tolerances;
    private final List<float[]> vertices;
    private final List<int[]> triangles = new ArrayList<>();
    private final List<TriangleGradients> facets = new ArrayList<>();
    private final Map<Long, Integer> triangleOfEdge = new HashMap<>();

    private PolygonMerger(TriangleMesh source, Tolerances tolerances) {
        this.tolerances = tolerances;
        vertices = source.vertices();
        Map<List<Float>, Integer> firstAlike = new HashMap<>();
        int[] welded = new int[vertices.size()];
        Arrays.setAll(welded, i -> firstAlike.computeIfAbsent(tolerances.key(vertices.get(i)), key -> i));
        for (int[] corners : source.corners()) {
            add(welded[corners[0]], welded[corners[1]], welded[corners[2]]);
        }
    }

    /**
     * The mesh that shows {@code material} as the triangles do. Vertices on the outline stay even where it runs
     * straight, since a neighbour may have a corner there.
     *
     * @param lightScale lightmap samples for a light coordinate of 1
     */
    public static Mesh merge(TriangleMesh source, Material material, float lightScale) {
        if (Tolerances.needsTriangles(material)) {
            return source.toMesh();
        }
        var merger = new PolygonMerger(source, new Tolerances(material, lightScale));
        return Vertices.toMesh(source.vertices(), merger.polygons());
    }

    private void add(int a, int b, int c) {
        if (a == b || b == c || c == a) {
            return;
        }
        triangleOfEdge.putIfAbsent(Vertices.edge(a, b), triangles.size());
        triangleOfEdge.putIfAbsent(Vertices.edge(b, c), triangles.size());
        triangleOfEdge.putIfAbsent(Vertices.edge(c, a), triangles.size());
        triangles.add(new int[] {a, b, c});
        facets.add(new TriangleGradients(vertices.get(a), vertices.get(b), vertices.get(c)));
    }

    private List<int[]> polygons() {
        // The largest triangle of a region gives its gradients most exactly.
        List<Integer> largestFirst = IntStream.range(0, triangles.size())
                .boxed()
                .sorted(Comparator.comparingDouble(i -> -facets.get(i).area()))
                .toList();
        boolean[] taken = new boolean[triangles.size()];
        // Blended polygons that overlap must stay in their order, so each region takes its seed's place.
        List<List<int[]>> bySeed = new ArrayList<>(Collections.nCopies(triangles.size(), List.of()));
        for (int seed : largestFirst) {
            TriangleGradients facet = facets.get(seed);
            if (!taken[seed] && !facet.isLine()) {
                bySeed.set(seed, new CoplanarRegion(vertices, facet.unitNormal()).convexParts(region(seed, taken)));
            }
        }
        return bySeed.stream().flatMap(List::stream).toList();
    }

    /** Takes all the triangles that are connected to {@code seed} and share its plane and gradients. */
    private List<int[]> region(int seed, boolean[] taken) {
        List<int[]> region = new ArrayList<>();
        region.add(triangles.get(seed));
        taken[seed] = true;
        for (int visited = 0; visited < region.size(); visited++) {
            int[] corners = region.get(visited);
            for (int i = 0; i < 3; i++) {
                Integer next = triangleOfEdge.get(Vertices.edge(corners[(i + 1) % 3], corners[i]));
                if (next != null && !taken[next] && facets.get(seed).continuesInto(facets.get(next), tolerances)) {
                    taken[next] = true;
                    region.add(triangles.get(next));
                }
            }
        }
        return region;
    }
}
