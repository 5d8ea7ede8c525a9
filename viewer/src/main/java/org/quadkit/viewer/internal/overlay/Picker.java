package org.quadkit.viewer.internal.overlay;

import com.google.common.collect.Iterables;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.joml.RayAabIntersection;
import org.joml.Vector3f;
import org.joml.Vector3fc;
import org.quadkit.converters.internal.geometry.bvh.Intersections;
import org.quadkit.converters.internal.geometry.bvh.RayQuery;
import org.quadkit.converters.internal.scene.Bounds;
import org.quadkit.converters.internal.scene.Material;
import org.quadkit.converters.internal.scene.Mesh;
import org.quadkit.converters.internal.scene.PlacedSurface;
import org.quadkit.converters.internal.scene.Transform;
import org.quadkit.converters.internal.scene.World;
import org.quadkit.converters.internal.scene.WorldState;

/** Finds the drawn surface, of the fixed world or a brush entity, that a ray meets first. For one thread. */
public final class Picker {
    /** Twice the projected area below which a triangle is seen edge-on, or is a line. */
    private static final float EDGE_ON = 1e-6f;

    private final World world;
    private final List<Target> staticTargets;
    private List<Target> instanceTargets;
    private WorldState placedIn = WorldState.INITIAL;

    /** A surface that can be picked, and its bounds in the world. */
    private record Target(PlacedSurface placed, Bounds box) {}

    /** A point in a triangle, with its barycentric coordinates. */
    record Hit(int surface, Vector3fc position, float distance, List<Integer> vertices, Vector3fc weights) {}

    public Picker(World world) {
        this.world = world;
        staticTargets = targets(world.staticSurfacesInLeafOrder());
        instanceTargets = targets(world.instanceSurfaces(placedIn));
    }

    private List<Target> targets(Stream<PlacedSurface> surfaces) {
        return surfaces.filter(placed -> material(placed.number()).sky() != null
                        || !material(placed.number()).stages().isEmpty())
                .map(placed -> new Target(
                        placed,
                        placed.transform()
                                .toWorld(placed.surface().mesh().bounds())
                                .grown(1)))
                .filter(target -> !target.box.isEmpty())
                .toList();
    }

    World world() {
        return world;
    }

    Material material(int surface) {
        return world.materials().get(world.surfaces().get(surface).material());
    }

    /** The direction is a unit vector. */
    Optional<Hit> pick(WorldState state, Vector3fc from, Vector3fc direction) {
        if (!state.equals(placedIn)) {
            instanceTargets = targets(world.instanceSurfaces(state));
            placedIn = state;
        }
        var ray = new RayAabIntersection(from.x(), from.y(), from.z(), direction.x(), direction.y(), direction.z());
        List<Hit> hits = new ArrayList<>();
        for (Target target : Iterables.concat(staticTargets, instanceTargets)) {
            Bounds box = target.box;
            if (ray.test(box.minX(), box.minY(), box.minZ(), box.maxX(), box.maxY(), box.maxZ())) {
                Transform transform = target.placed.transform();
                addHits(
                        target.placed,
                        transform.pointToLocal(new Vector3f(from)),
                        transform.directionToLocal(new Vector3f(direction)),
                        hits);
            }
        }
        return hits.stream().min((one, other) -> Float.compare(one.distance, other.distance));
    }

    /** The ray is in the surface's own space. */
    private void addHits(PlacedSurface placed, Vector3fc from, Vector3fc direction, List<Hit> hits) {
        Mesh mesh = placed.surface().mesh();
        Material.Sides sides = material(placed.number()).sides();
        var ray = new RayQuery();
        ray.start(from, direction, Float.POSITIVE_INFINITY);
        for (int[] triangle : mesh.triangles()) {
            var vertices = List.of(triangle[0], triangle[1], triangle[2]);
            Vector3f a = mesh.vector(vertices.get(0), Mesh.POSITION);
            Vector3f b = mesh.vector(vertices.get(1), Mesh.POSITION);
            Vector3f c = mesh.vector(vertices.get(2), Mesh.POSITION);
            float distance = Intersections.rayTriangle(ray, a, b, c);
            if (Float.isInfinite(distance)) {
                continue;
            }
            Vector3f normal = mesh.cross(vertices.get(0), vertices.get(1), vertices.get(2));
            float facing = normal.dot(direction);
            if (Math.abs(facing) >= EDGE_ON
                    && (sides == Material.Sides.BOTH || (facing < 0) == (sides == Material.Sides.FRONT))) {
                Vector3f at = new Vector3f(from).fma(distance, direction);
                var weights = new Vector3f(area(at, b, c), area(at, c, a), area(at, a, b)).div(area(a, b, c));
                hits.add(new Hit(placed.number(), placed.transform().pointToWorld(at), distance, vertices, weights));
            }
        }
    }

    private static float area(Vector3fc a, Vector3fc b, Vector3fc c) {
        return new Vector3f(b).sub(a).cross(new Vector3f(c).sub(a)).length();
    }
}
