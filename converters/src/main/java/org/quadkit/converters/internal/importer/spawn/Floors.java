package org.quadkit.converters.internal.importer.spawn;

import com.google.common.primitives.Floats;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.joml.Vector3f;
import org.joml.Vector3fc;
import org.quadkit.converters.internal.scene.Bounds;
import org.quadkit.converters.internal.scene.BrushInstance;
import org.quadkit.converters.internal.scene.Material;
import org.quadkit.converters.internal.scene.Mesh;
import org.quadkit.converters.internal.scene.Surface;
import org.quadkit.converters.internal.scene.World;

/** The triangles of a world that face up, in a tree of boxes, to find what lies under a point. */
final class Floors {
    private static final int LEAF_SIZE = 8;
    /** Lets a point on an edge, or on the floor itself, find it. */
    private static final float SLACK = 1e-3f;

    private final Node root;

    /** A place on a surface, with the light coordinates there. */
    record Spot(Surface surface, float z, float lightS, float lightT) {}

    private record Triangle(Surface surface, int[] corners, Vector3fc origin, Bounds bounds) {
        Optional<Spot> under(Vector3fc point) {
            float[] weights = new float[3];
            float sum = 0;
            for (int i = 0; i < 3; i++) {
                Vector3f from = position((i + 1) % 3).sub(point);
                Vector3f to = position((i + 2) % 3).sub(point);
                weights[i] = from.y * to.x - from.x * to.y;
                sum += weights[i];
            }
            if (!(sum > 0) || Floats.min(weights) < -SLACK * sum) {
                return Optional.empty();
            }
            float z = origin.z() + mean(weights, Mesh.POSITION + 2) / sum;
            return z > point.z() + SLACK
                    ? Optional.empty()
                    : Optional.of(
                            new Spot(surface, z, mean(weights, Mesh.LIGHT) / sum, mean(weights, Mesh.LIGHT + 1) / sum));
        }

        private Vector3f position(int corner) {
            return surface.mesh().vector(corners[corner], Mesh.POSITION).add(origin);
        }

        private float mean(float[] weights, int offset) {
            float sum = 0;
            for (int i = 0; i < 3; i++) {
                sum += weights[i] * surface.mesh().vertices()[corners[i] * Mesh.STRIDE + offset];
            }
            return sum;
        }
    }

    private record Node(Bounds bounds, List<Node> children, List<Triangle> triangles) {
        static Node of(List<Triangle> triangles) {
            Bounds bounds = triangles.stream().map(Triangle::bounds).reduce(Bounds.EMPTY, Bounds::union);
            if (triangles.size() <= LEAF_SIZE) {
                return new Node(bounds, List.of(), List.copyOf(triangles));
            }
            boolean wide = bounds.maxX() - bounds.minX() > bounds.maxY() - bounds.minY();
            triangles.sort(Comparator.comparingDouble(each -> wide ? each.bounds.minX() : each.bounds.minY()));
            int half = triangles.size() / 2;
            Node first = of(new ArrayList<>(triangles.subList(0, half)));
            return new Node(
                    bounds, List.of(first, of(new ArrayList<>(triangles.subList(half, triangles.size())))), List.of());
        }

        void collect(Vector3fc point, List<Spot> spots) {
            if (point.x() >= bounds.minX()
                    && point.x() <= bounds.maxX()
                    && point.y() >= bounds.minY()
                    && point.y() <= bounds.maxY()
                    && point.z() + SLACK >= bounds.minZ()) {
                children.forEach(child -> child.collect(point, spots));
                triangles.forEach(triangle -> triangle.under(point).ifPresent(spots::add));
            }
        }
    }

    private Floors(List<Triangle> triangles) {
        root = Node.of(triangles);
    }

    /** Those that give light to a model: the fixed world's, if they have a lightmap. */
    static Floors lit(World world) {
        List<Triangle> triangles = new ArrayList<>();
        fixed(world)
                .filter(surface -> surface.lightmap() != null)
                .forEach(surface -> add(surface, new Vector3f(), triangles));
        return new Floors(triangles);
    }

    /** Those that look as if a thing could rest on them, with the lifts' and doors'. */
    static Floors opaque(World world) {
        List<Triangle> triangles = new ArrayList<>();
        Predicate<Surface> opaque =
                surface -> world.materials().get(surface.material()).sort() == Material.SORT_OPAQUE;
        fixed(world).filter(opaque).forEach(surface -> add(surface, new Vector3f(), triangles));
        for (BrushInstance entity : world.brushInstances()) {
            entity.surfacesIn(world.surfaces()).stream()
                    .filter(opaque)
                    .forEach(surface -> add(surface, entity.origin(), triangles));
        }
        return new Floors(triangles);
    }

    /** The highest place at or below {@code point}. */
    Optional<Spot> under(Vector3fc point) {
        List<Spot> spots = new ArrayList<>();
        root.collect(point, spots);
        return spots.stream().max(Comparator.comparingDouble(Spot::z));
    }

    private static Stream<Surface> fixed(World world) {
        return world.visibility().listedSurfaces().stream().mapToObj(world.surfaces()::get);
    }

    private static void add(Surface surface, Vector3fc origin, List<Triangle> triangles) {
        Mesh mesh = surface.mesh();
        for (int[] corners : mesh.triangles()) {
            if (mesh.cross(corners[0], corners[1], corners[2]).z > 0) {
                Bounds bounds = Bounds.EMPTY;
                for (int corner : corners) {
                    Vector3f at = mesh.vector(corner, Mesh.POSITION).add(origin);
                    bounds = bounds.including(at.x, at.y, at.z);
                }
                triangles.add(new Triangle(surface, corners, origin, bounds));
            }
        }
    }
}
