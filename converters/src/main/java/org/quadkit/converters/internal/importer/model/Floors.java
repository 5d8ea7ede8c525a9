package org.quadkit.converters.internal.importer.model;

import com.google.common.collect.Lists;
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
import org.quadkit.converters.internal.scene.Bounds;
import org.quadkit.converters.internal.scene.Material;
import org.quadkit.converters.internal.scene.Mesh;
import org.quadkit.converters.internal.scene.PlacedSurface;
import org.quadkit.converters.internal.scene.Surface;
import org.quadkit.converters.internal.scene.World;

/** The triangles of a world that face up, in a BVH, to find what lies under a point. */
final class Floors {
    private static final int LEAF_SIZE = 4;

    private static final int RUN_LENGTH = 8;
    /** Lets a point on an edge, or on the floor itself, find it. */
    private static final float SLACK = 1e-3f;

    private final List<Run> runs = new ArrayList<>();
    private final Bvh bvh;

    /** A point on a surface, with its lightmap coordinates. */
    record Spot(Surface surface, float z, float lightS, float lightT) {}

    private record Triangle(Surface surface, int[] corners, Vector3fc origin) {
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

    /** Triangles of one surface that share a box, so that the BVH has fewer to sort. */
    private record Run(PlacedSurface placed, List<int[]> triangles) {
        Bounds bounds() {
            var min = new Vector3f(Float.MAX_VALUE);
            var max = new Vector3f(-Float.MAX_VALUE);
            for (int[] corners : triangles) {
                for (int corner : corners) {
                    Vector3f at = placed.surface().mesh().vector(corner, Mesh.POSITION);
                    min.min(at);
                    max.max(at);
                }
            }
            return new Bounds(min.x, min.y, min.z, max.x, max.y, max.z)
                    .moved(placed.transform().origin());
        }
    }

    private Floors(Stream<PlacedSurface> surfaces) {
        surfaces.forEachOrdered(this::add);
        bvh = Bvh.inMortonOrder(Boxes.of(runs, Run::bounds), LEAF_SIZE);
    }

    /** Those that give light to a model: the fixed world's, if they have a lightmap. */
    static Floors lit(World world) {
        return new Floors(
                world.staticSurfaces().filter(placed -> placed.surface().lightmap() != null));
    }

    /** The opaque floors, on which an item can rest, including those of brush entities. */
    static Floors opaque(World world) {
        return new Floors(world.placedSurfaces(world.simulation().stateAt(0))
                .filter(placed ->
                        world.materials().get(placed.surface().material()).sort() == Material.SORT_OPAQUE));
    }

    /** The highest floor at or below {@code point}; on an edge between two, the first in the BVH's order. */
    Optional<Spot> under(Vector3fc point) {
        List<Spot> spots = new ArrayList<>();
        bvh.forEachInBox(
                new Vector3d(point.x(), point.y(), Double.NEGATIVE_INFINITY),
                new Vector3d(point.x(), point.y(), point.z() + SLACK),
                i -> addSpots(runs.get(i), point, spots));
        return spots.stream().max(Comparator.comparingDouble(Spot::z));
    }

    private static void addSpots(Run run, Vector3fc point, List<Spot> spots) {
        for (int[] corners : run.triangles) {
            new Triangle(run.placed.surface(), corners, run.placed.transform().origin())
                    .under(point)
                    .ifPresent(spots::add);
        }
    }

    private void add(PlacedSurface placed) {
        Mesh mesh = placed.surface().mesh();
        List<int[]> upward = mesh.triangles();
        upward.removeIf(corners -> !(mesh.cross(corners[0], corners[1], corners[2]).z > 0));
        for (List<int[]> triangles : Lists.partition(upward, RUN_LENGTH)) {
            runs.add(new Run(placed, triangles));
        }
    }
}
