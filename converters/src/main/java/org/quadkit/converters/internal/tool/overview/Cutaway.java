package org.quadkit.converters.internal.tool.overview;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.joml.Vector3f;
import org.joml.Vector3fc;
import org.quadkit.converters.internal.scene.Bounds;
import org.quadkit.converters.internal.scene.Material;
import org.quadkit.converters.internal.scene.Mesh;
import org.quadkit.converters.internal.scene.ModelInstance;
import org.quadkit.converters.internal.scene.Pvs;
import org.quadkit.converters.internal.scene.Simulation;
import org.quadkit.converters.internal.scene.Surface;
import org.quadkit.converters.internal.scene.Visibility;
import org.quadkit.converters.internal.scene.World;
import org.quadkit.converters.internal.scene.WorldState;
import org.quadkit.converters.internal.tool.lightcheck.ReachablePositions;

/**
 * A map without what hides it from above: sky, fog and roofs. Ceilings need no cutting, since they face away.
 *
 * @param bounds around all that faces up; empty if nothing does
 */
public record Cutaway(World world, Bounds bounds) {
    private static final float MIN_UPWARD = 0.1f;

    /** Also leaves out all that is above {@code height}, which may be infinite. */
    public static Cutaway of(World whole, double height) {
        var roofs = new Roofs(ReachablePositions.of(whole).stream()
                .filter(eye -> eye.z() <= height)
                .toList());
        List<Surface> surfaces = new ArrayList<>();
        Bounds bounds = Bounds.EMPTY;
        Vector3fc[] origins = origins(whole);
        for (int i = 0; i < origins.length; i++) {
            Surface surface = whole.surfaces().get(i);
            Material material = whole.materials().get(surface.material());
            Mesh mesh = origins[i] == null ? Mesh.EMPTY : cut(surface.mesh(), material, origins[i], roofs, height);
            surfaces.add(new Surface(surface.material(), mesh, surface.lightmap(), Surface.NO_FOG));
            for (int polygon = 0; polygon < mesh.polygonCount(); polygon++) {
                bounds = includingFloor(bounds, corners(mesh, polygon, origins[i]));
            }
        }
        List<ModelInstance> models = whole.modelInstances().stream()
                .filter(model -> model.origin().z() <= height)
                .map(Cutaway::outOfFog)
                .toList();
        Visibility tree = whole.visibility();
        World world = whole.toBuilder()
                .visibility(new Visibility(
                        tree.nodes(), tree.leaves(), Pvs.allVisible(tree.pvs().clusterCount())))
                .surfaces(surfaces)
                .instances(whole.brushInstances(), models)
                // What is cut to fit the initial state cannot move, and the instances are renumbered.
                .simulation(Simulation.STATIC)
                .globalFog(null)
                .particleSources(whole.particleSources().stream()
                        .filter(source -> source.bounds().minZ() <= height)
                        .toList())
                .build();
        return new Cutaway(bounds.isEmpty() ? world : Backdrop.below(bounds, world), bounds);
    }

    /** How far each surface is moved; null for one that is never drawn, such as a trigger's. */
    private static Vector3fc[] origins(World world) {
        var origins = new Vector3fc[world.surfaces().size()];
        world.placedSurfaces(WorldState.INITIAL)
                .forEach(placed -> origins[placed.number()] = placed.transform().origin());
        return origins;
    }

    private static Mesh cut(Mesh mesh, Material material, Vector3fc origin, Roofs roofs, double height) {
        if (material.sky() != null || material.stages().isEmpty()) {
            return Mesh.EMPTY;
        }
        double ownHeight = height - origin.z();
        if (!material.deforms().isEmpty()) {
            // A deform counts on the vertices and triangles that it was given.
            return mesh.bounds().minZ() <= ownHeight ? mesh : Mesh.EMPTY;
        }
        // One who stands on the bed has the surface overhead.
        boolean liquid = material.substance().isLiquid();
        return MeshCutter.below(mesh, ownHeight, polygon -> liquid || !roofs.include(corners(mesh, polygon, origin)));
    }

    private static List<Vector3f> corners(Mesh mesh, int polygon, Vector3fc origin) {
        return IntStream.range(mesh.polygonStarts()[polygon], mesh.polygonStarts()[polygon + 1])
                .mapToObj(at -> mesh.vector(mesh.corners()[at], Mesh.POSITION).add(origin))
                .toList();
    }

    private static Bounds includingFloor(Bounds bounds, List<Vector3f> corners) {
        var normal = new Vector3f();
        Vector3f first = corners.get(0);
        for (int i = 2; i < corners.size(); i++) {
            normal.add(new Vector3f(corners.get(i)).sub(first).cross(new Vector3f(corners.get(i - 1)).sub(first)));
        }
        Bounds grown = bounds;
        if (normal.z > MIN_UPWARD * normal.length()) {
            for (Vector3f corner : corners) {
                grown = grown.including(corner.x, corner.y, corner.z);
            }
        }
        return grown;
    }

    private static ModelInstance outOfFog(ModelInstance model) {
        return new ModelInstance(
                model.model(),
                model.materials(),
                model.origin(),
                model.axes(),
                model.animation(),
                model.secondsAhead(),
                model.spinDegreesPerSecond(),
                model.light(),
                Surface.NO_FOG,
                model.entity());
    }
}
