package org.quadkit.converters.internal.importer.quake3;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.joml.Vector3f;
import org.quadkit.converters.internal.importer.common.ParticleSources;
import org.quadkit.converters.internal.scene.Bounds;
import org.quadkit.converters.internal.scene.Material;
import org.quadkit.converters.internal.scene.Mesh;
import org.quadkit.converters.internal.scene.World;

/** Finds the tips of flames that are surfaces of the map, where embers rise. */
final class Quake3Flames {
    private static final float WIDEST_TIP = 32;
    private static final float LOWEST_FLAME = 4;

    private Quake3Flames() {}

    static Stream<Bounds> in(World world) {
        return ParticleSources.merged(flamePolygons(world))
                .filter(flame -> flame.size().z >= LOWEST_FLAME)
                .map(Quake3Flames::tip);
    }

    /** By the polygon, since a compiler may put several fires into one surface. */
    private static Stream<Bounds> flamePolygons(World world) {
        List<Boolean> burns =
                world.materials().stream().map(Quake3Flames::isFlame).toList();
        return world.visibility().listedSurfaces().stream()
                .filter(number -> burns.get(world.surfaces().get(number).material()))
                .mapToObj(number -> world.surfaces().get(number).mesh())
                .flatMap(mesh -> IntStream.range(0, mesh.polygonCount()).mapToObj(polygon -> bounds(mesh, polygon)));
    }

    private static boolean isFlame(Material material) {
        return material.sort() > Material.SORT_OPAQUE
                && !material.stages().isEmpty()
                && ParticleSources.FLAME_NAME.matcher(material.name()).find();
    }

    private static Bounds bounds(Mesh mesh, int polygon) {
        Bounds bounds = Bounds.EMPTY;
        for (int corner = mesh.polygonStarts()[polygon]; corner < mesh.polygonStarts()[polygon + 1]; corner++) {
            Vector3f at = mesh.vector(mesh.corners()[corner], Mesh.POSITION);
            bounds = bounds.including(at.x, at.y, at.z);
        }
        return bounds;
    }

    /** Pictures of flames fade out well below their upper edge. */
    private static Bounds tip(Bounds flame) {
        Vector3f size = flame.size();
        float reach = Math.min(WIDEST_TIP, Math.max(size.x, size.y) / 3) / 2;
        return new Bounds(-reach, -reach, 0, reach, reach, size.z / 4).moved(flame.middle());
    }
}
