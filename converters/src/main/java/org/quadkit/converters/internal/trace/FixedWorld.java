package org.quadkit.converters.internal.trace;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.joml.Vector3f;
import org.quadkit.converters.internal.scene.Surface;
import org.quadkit.converters.internal.scene.World;

/** The surfaces of a world that never move, ready for rays. */
final class FixedWorld {
    final Triangles triangles = new Triangles();
    final PlaneTree planes;
    /** Each material's skin; empty where light passes through. */
    final List<Optional<Skin>> skins;

    private final boolean allOnPlanes;

    FixedWorld(World world) {
        skins = world.materials().stream()
                .map(material -> Optional.ofNullable(Skin.of(material)))
                .toList();
        BitSet listed = world.visibility().listedSurfaces();
        // The leaves of brush entities are in the same list as the world's.
        world.brushEntities()
                .forEach(entity -> listed.clear(entity.firstSurface(), entity.firstSurface() + entity.surfaceCount()));
        int[] firstTriangles = new int[world.surfaces().size() + 1];
        for (int number = 0; number < world.surfaces().size(); number++) {
            Surface surface = world.surfaces().get(number);
            Optional<Skin> skin = skins.get(surface.material());
            if (listed.get(number) && skin.isPresent()) {
                triangles.add(surface.mesh(), surface.mesh().vertices(), new Vector3f(), skin.get(), number);
            }
            firstTriangles[number + 1] = triangles.size();
        }
        planes = new PlaneTree(world.visibility(), triangles, firstTriangles);
        world.visibility().nodes().stream()
                .filter(node -> node.surfaceCount() > 0)
                .forEach(node -> listed.clear(node.firstSurface(), node.firstSurface() + node.surfaceCount()));
        allOnPlanes = listed.isEmpty();
    }

    /** The map's own tree where that holds every surface, since it is the quicker; else a tree of boxes. */
    Obstruction obstruction() {
        return allOnPlanes ? planes : boxed();
    }

    Obstruction boxed() {
        BoxTree tree = BoxTree.bySurfaceArea(triangles.boxes());
        BoxTree.Items items = triangles::intersect;
        return ray -> tree.intersect(ray, items);
    }
}
