package org.quadkit.converters.internal.importer.model;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.joml.Vector3d;
import org.joml.Vector3f;
import org.joml.Vector3fc;
import org.quadkit.converters.internal.geometry.bvh.Boxes;
import org.quadkit.converters.internal.geometry.bvh.Bvh;
import org.quadkit.converters.internal.geometry.bvh.Intersections;
import org.quadkit.converters.internal.geometry.bvh.MedianSplit;
import org.quadkit.converters.internal.scene.Bounds;
import org.quadkit.converters.internal.scene.Material;
import org.quadkit.converters.internal.scene.Mesh;
import org.quadkit.converters.internal.scene.PlacedSurface;
import org.quadkit.converters.internal.scene.Surface;
import org.quadkit.converters.internal.scene.World;

/** The triangles of a world that face up, in a BVH, to find what lies under a point. */
final class Floors {
    private static final int LEAF_SIZE = 8;
    /** Lets a point on an edge, or on the floor itself, find it. */
    private static final float SLACK = 1e-3f;

    private final List<Triangle> triangles;
    private final Bvh bvh;

    /** A point on a surface, with its lightmap coordinates. */
    record Spot(Surface surface, float z, float lightS, float lightT) {}

    private record Triangle(Surface surface, int[] corners, Vector3fc origin, Bounds bounds) {
        Optional<Spot> under(Vector3fc point) {
            float[] weights = new float[3];
            Vector3fc[] vertices = {position(0), position(1), position(2)};
            float sum = Intersections.verticalTriangle(point, vertices, SLACK, weights);
            if (sum == 0) {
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

    private Floors(List<Triangle> triangles) {
        this.triangles = triangles;
        bvh = Bvh.byMedian(Boxes.of(triangles, Triangle::bounds), MedianSplit.FOOTPRINT, LEAF_SIZE, 0);
    }

    /** Those that give light to a model: the fixed world's, if they have a lightmap. */
    static Floors lit(World world) {
        return of(world.staticSurfaces().filter(placed -> placed.surface().lightmap() != null));
    }

    /** The opaque floors, on which an item can rest, including those of brush entities. */
    static Floors opaque(World world) {
        return of(world.placedSurfaces(world.simulation().stateAt(0))
                .filter(placed ->
                        world.materials().get(placed.surface().material()).sort() == Material.SORT_OPAQUE));
    }

    /** The highest floor at or below {@code point}; on an edge between two, the first in the BVH's order. */
    Optional<Spot> under(Vector3fc point) {
        List<Spot> spots = new ArrayList<>();
        bvh.forEachInBox(
                new Vector3d(point.x(), point.y(), Double.NEGATIVE_INFINITY),
                new Vector3d(point.x(), point.y(), point.z() + SLACK),
                i -> triangles.get(i).under(point).ifPresent(spots::add));
        return spots.stream().max(Comparator.comparingDouble(Spot::z));
    }

    private static Floors of(Stream<PlacedSurface> surfaces) {
        List<Triangle> triangles = new ArrayList<>();
        surfaces.forEachOrdered(
                placed -> add(placed.surface(), placed.transform().origin(), triangles));
        return new Floors(triangles);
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
