package org.quadkit.converters.internal.trace;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.quadkit.converters.internal.geometry.bvh.Bvh;
import org.quadkit.converters.internal.scene.Surface;
import org.quadkit.converters.internal.scene.Transform;
import org.quadkit.converters.internal.scene.World;

/** The surfaces of a world that never move, ready for rays. */
final class StaticGeometry {
    final TriangleSoup triangles = new TriangleSoup();
    final BspRayTree planes;
    /** Each material's ray material; empty where light passes through. */
    final List<Optional<RayMaterial>> rayMaterials;

    private final boolean allOnPlanes;

    StaticGeometry(World world) {
        rayMaterials = world.materials().stream()
                .map(material -> Optional.ofNullable(RayMaterial.of(material)))
                .toList();
        BitSet listed = world.staticSurfaceNumbers();
        int[] firstTriangles = new int[world.surfaces().size() + 1];
        for (int number = 0; number < world.surfaces().size(); number++) {
            Surface surface = world.surfaces().get(number);
            Optional<RayMaterial> rayMaterial = rayMaterials.get(surface.material());
            if (listed.get(number) && rayMaterial.isPresent()) {
                triangles.add(surface.mesh(), surface.mesh().vertices(), Transform.IDENTITY, rayMaterial.get(), number);
            }
            firstTriangles[number + 1] = triangles.size();
        }
        planes = new BspRayTree(world.visibility(), triangles, firstTriangles);
        world.visibility().nodes().stream()
                .filter(node -> node.surfaceCount() > 0)
                .forEach(node -> listed.clear(node.firstSurface(), node.firstSurface() + node.surfaceCount()));
        allOnPlanes = listed.isEmpty();
    }

    /** The map's own tree where that holds every surface, since it is the quicker; else a tree of boxes. */
    Intersectable obstruction() {
        return allOnPlanes ? planes : boxed();
    }

    Intersectable boxed() {
        Bvh tree = Bvh.bySurfaceArea(triangles.boxes());
        Bvh.Items<Ray> items = triangles::intersect;
        return ray -> tree.intersect(ray, items);
    }
}
