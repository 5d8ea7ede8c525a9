package org.quadkit.converters.internal.geometry.mesh;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/** Covers triangles that lie in one plane with few convex polygons. */
final class CoplanarRegion {
    static final int MAX_CORNERS = 64;

    // The concavity at a corner that still counts as straight: in map units, and as the sine of its turn.
    private static final double DEEPEST_DENT = 0.01;
    private static final double SHARPEST_DENT = 0.01;
    private static final int[] GONE = {};

    private final List<float[]> vertices;
    private final Vector3dc normal;

    CoplanarRegion(List<float[]> vertices, Vector3dc normal) {
        this.vertices = vertices;
        this.normal = normal;
    }

    List<int[]> convexParts(List<int[]> triangles) {
        if (triangles.size() == 1) {
            return triangles;
        }
        return convexUnion(triangles).map(List::of).orElseGet(() -> joinNeighbours(triangles));
    }

    private List<int[]> joinNeighbours(List<int[]> triangles) {
        int[][] polygons = triangles.toArray(int[][]::new);
        Map<Long, Integer> owners = new HashMap<>();
        for (int i = 0; i < polygons.length; i++) {
            own(polygons[i], i, owners);
        }
        for (int i = 0; i < polygons.length; i++) {
            int corner = 0;
            while (corner < polygons[i].length) {
                corner = absorbAcross(polygons, i, corner, owners) ? 0 : corner + 1;
            }
        }
        return Arrays.stream(polygons).filter(this::hasArea).toList();
    }

    /** Grows a polygon by the neighbour beyond the edge after {@code corner}, if it stays convex. */
    private boolean absorbAcross(int[][] polygons, int index, int corner, Map<Long, Integer> owners) {
        int[] polygon = polygons[index];
        Integer other = owners.get(Vertices.edge(after(polygon, corner), polygon[corner]));
        if (other == null || other == index || polygons[other].length == 0) {
            return false;
        }
        Optional<int[]> union = convexUnion(List.of(polygon, polygons[other]));
        union.ifPresent(joined -> {
            polygons[index] = joined;
            polygons[other] = GONE;
            own(joined, index, owners);
        });
        return union.isPresent();
    }

    private static void own(int[] polygon, int owner, Map<Long, Integer> owners) {
        for (int i = 0; i < polygon.length; i++) {
            owners.put(Vertices.edge(polygon[i], after(polygon, i)), owner);
        }
    }

    private Optional<int[]> convexUnion(List<int[]> polygons) {
        return outline(polygons).filter(this::isConvex);
    }

    /** The edges that no two polygons share, if they make one loop. */
    private static Optional<int[]> outline(List<int[]> polygons) {
        Set<Long> edges = new HashSet<>();
        for (int[] polygon : polygons) {
            for (int i = 0; i < polygon.length; i++) {
                edges.add(Vertices.edge(polygon[i], after(polygon, i)));
            }
        }
        Map<Integer, Integer> next = new HashMap<>();
        int start = -1;
        for (int[] polygon : polygons) {
            for (int i = 0; i < polygon.length; i++) {
                if (!edges.contains(Vertices.edge(after(polygon, i), polygon[i]))) {
                    start = polygon[i];
                    if (next.put(start, after(polygon, i)) != null) {
                        return Optional.empty();
                    }
                }
            }
        }
        List<Integer> loop = new ArrayList<>();
        for (Integer at = next.remove(start); at != null; at = next.remove(at)) {
            loop.add(at);
        }
        boolean closed = next.isEmpty() && loop.size() >= 3 && loop.get(loop.size() - 1) == start;
        return closed && loop.size() <= MAX_CORNERS
                ? Optional.of(loop.stream().mapToInt(Integer::intValue).toArray())
                : Optional.empty();
    }

    private boolean isConvex(int[] polygon) {
        double turned = 0;
        for (int i = 0; i < polygon.length; i++) {
            Vector3d corner = position(after(polygon, i));
            Vector3d in = new Vector3d(corner).sub(position(polygon[i]));
            Vector3d out = position(after(polygon, i + 1)).sub(corner);
            double turn = new Vector3d(out).cross(in).dot(normal);
            double ahead = in.dot(out);
            double concavityAllowed =
                    Math.min(DEEPEST_DENT * (in.length() + out.length()), SHARPEST_DENT * in.length() * out.length());
            if (turn <= 0 && (ahead <= 0 || -turn > concavityAllowed)) {
                return false;
            }
            turned += StrictMath.atan2(turn, ahead);
        }
        // A star polygon turns the same way at every corner too, but goes round more than once.
        return turned < 3 * Math.PI;
    }

    private boolean hasArea(int[] polygon) {
        for (int i = 2; i < polygon.length; i++) {
            if (!new TriangleGradients(vertices.get(polygon[0]), vertices.get(polygon[i - 1]), vertices.get(polygon[i]))
                    .isLine()) {
                return true;
            }
        }
        return false;
    }

    private Vector3d position(int vertex) {
        return Vertices.position(vertices.get(vertex));
    }

    private static int after(int[] polygon, int corner) {
        return polygon[(corner + 1) % polygon.length];
    }
}
