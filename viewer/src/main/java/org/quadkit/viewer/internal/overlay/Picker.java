package org.quadkit.viewer.internal.overlay;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.joml.Intersectionf;
import org.joml.RayAabIntersection;
import org.joml.Vector3f;
import org.joml.Vector3fc;
import org.quadkit.converters.internal.scene.Bounds;
import org.quadkit.converters.internal.scene.BrushInstance;
import org.quadkit.converters.internal.scene.Material;
import org.quadkit.converters.internal.scene.Mesh;
import org.quadkit.converters.internal.scene.World;

/** Finds the drawn surface, of the fixed world or a brush entity, that a ray meets first. */
public final class Picker {
    private final World world;
    private final List<Placed> surfaces = new ArrayList<>();

    private record Placed(int number, Vector3fc origin, Bounds box) {}

    /** A point in a triangle, with a weight for each of its three vertices. */
    record Hit(int surface, Vector3fc position, float distance, List<Integer> vertices, Vector3fc weights) {}

    public Picker(World world) {
        this.world = world;
        world.visibility().leaves().stream()
                .flatMapToInt(leaf -> Arrays.stream(leaf.surfaces()))
                .distinct()
                .forEach(number -> place(number, new Vector3f()));
        for (BrushInstance entity : world.brushInstances()) {
            for (int i = 0; i < entity.surfaceCount(); i++) {
                place(entity.firstSurface() + i, entity.origin());
            }
        }
    }

    private void place(int number, Vector3fc origin) {
        Bounds box = world.surfaces().get(number).mesh().bounds();
        if (!box.isEmpty()
                && (material(number).sky() != null || !material(number).stages().isEmpty())) {
            surfaces.add(new Placed(
                    number,
                    origin,
                    box.moved(origin.x(), origin.y(), origin.z()).grown(1)));
        }
    }

    World world() {
        return world;
    }

    Material material(int surface) {
        return world.materials().get(world.surfaces().get(surface).material());
    }

    /** The direction is a unit vector. */
    Optional<Hit> pick(Vector3fc from, Vector3fc direction) {
        var ray = new RayAabIntersection(from.x(), from.y(), from.z(), direction.x(), direction.y(), direction.z());
        List<Hit> hits = new ArrayList<>();
        for (Placed placed : surfaces) {
            Bounds box = placed.box;
            if (ray.test(box.minX(), box.minY(), box.minZ(), box.maxX(), box.maxY(), box.maxZ())) {
                addHits(placed, from.sub(placed.origin, new Vector3f()), direction, hits);
            }
        }
        return hits.stream().min((one, other) -> Float.compare(one.distance, other.distance));
    }

    private void addHits(Placed placed, Vector3fc from, Vector3fc direction, List<Hit> hits) {
        Mesh mesh = world.surfaces().get(placed.number).mesh();
        Material.Sides sides = material(placed.number).sides();
        for (int[] triangle : mesh.triangles()) {
            var vertices = List.of(triangle[0], triangle[1], triangle[2]);
            Vector3f a = mesh.vector(vertices.get(0), Mesh.POSITION);
            Vector3f b = mesh.vector(vertices.get(1), Mesh.POSITION);
            Vector3f c = mesh.vector(vertices.get(2), Mesh.POSITION);
            float distance = Intersectionf.intersectRayTriangle(from, direction, a, b, c, 1e-6f);
            if (!(distance > 0)) {
                continue;
            }
            Vector3f normal = mesh.cross(vertices.get(0), vertices.get(1), vertices.get(2));
            if (sides == Material.Sides.BOTH || (normal.dot(direction) < 0) == (sides == Material.Sides.FRONT)) {
                Vector3f at = new Vector3f(from).fma(distance, direction);
                var weights = new Vector3f(area(at, b, c), area(at, c, a), area(at, a, b)).div(area(a, b, c));
                hits.add(new Hit(placed.number, at.add(placed.origin), distance, vertices, weights));
            }
        }
    }

    private static float area(Vector3fc a, Vector3fc b, Vector3fc c) {
        return new Vector3f(b).sub(a).cross(new Vector3f(c).sub(a)).length();
    }
}
