package org.quadkit.converters.internal.tool.overview;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.joml.Vector3f;
import org.quadkit.converters.internal.scene.Bounds;
import org.quadkit.converters.internal.scene.Instance;
import org.quadkit.converters.internal.scene.Material;
import org.quadkit.converters.internal.scene.Mesh;
import org.quadkit.converters.internal.scene.ModelInstance;
import org.quadkit.converters.internal.scene.Pvs;
import org.quadkit.converters.internal.scene.Surface;
import org.quadkit.converters.internal.scene.Transform;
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
    private static final float UPRIGHT = 0.9999f;

    /** Also leaves out all that is above {@code height}, which may be infinite. What moves is cut where it spawns. */
    public static Cutaway of(World whole, double height) {
        var roofs = new Roofs(ReachablePositions.of(whole).stream()
                .filter(eye -> eye.z() <= height)
                .toList());
        List<Surface> surfaces = new ArrayList<>();
        Bounds bounds = Bounds.EMPTY;
        WorldState start = whole.simulation().stateAt(0);
        Transform[] poses = poses(whole, start);
        for (int i = 0; i < poses.length; i++) {
            Surface surface = whole.surfaces().get(i);
            Material material = whole.materials().get(surface.material());
            Mesh mesh = poses[i] == null ? Mesh.EMPTY : cut(surface.mesh(), material, poses[i], roofs, height);
            surfaces.add(new Surface(surface.material(), mesh, surface.lightmap(), Surface.NO_FOG));
            for (int polygon = 0; polygon < mesh.polygonCount(); polygon++) {
                bounds = includingFloor(bounds, corners(mesh, polygon, poses[i]));
            }
        }
        // The instances keep their numbers, by which the simulation knows them.
        List<Instance> instances = new ArrayList<>(whole.instances());
        for (int number = 0; number < instances.size(); number++) {
            if (instances.get(number) instanceof ModelInstance model) {
                boolean isBelow = start.transform(whole, number).origin().z() <= height;
                instances.set(number, outOfFog(isBelow ? model : model.invisible()));
            }
        }
        Visibility tree = whole.visibility();
        World world = whole.toBuilder()
                .visibility(new Visibility(
                        tree.nodes(), tree.leaves(), Pvs.allVisible(tree.pvs().clusterCount())))
                .surfaces(surfaces)
                .instances(instances)
                .globalFog(null)
                .particleSources(whole.particleSources().stream()
                        .filter(source -> source.bounds().minZ() <= height)
                        .toList())
                .build();
        return new Cutaway(bounds.isEmpty() ? world : Backdrop.below(bounds, world), bounds);
    }

    /** Where each surface spawns, hidden or not; null for one that is never drawn, such as a trigger's. */
    private static Transform[] poses(World world, WorldState start) {
        var poses = new Transform[world.surfaces().size()];
        world.placedSurfaces(start.withAbsent(Set.of())).forEach(placed -> poses[placed.number()] = placed.transform());
        return poses;
    }

    private static Mesh cut(Mesh mesh, Material material, Transform pose, Roofs roofs, double height) {
        if (material.sky() != null || material.stages().isEmpty()) {
            return Mesh.EMPTY;
        }
        double ownHeight = height - pose.origin().z();
        if (!material.deforms().isEmpty() || pose.rotation().m22() < UPRIGHT) {
            // A deform counts on the vertices and triangles that it was given, and the cutter cuts only level.
            return pose.toWorld(mesh.bounds()).minZ() <= height ? mesh : Mesh.EMPTY;
        }
        // One who stands on the bed has the surface overhead.
        boolean liquid = material.substance().isLiquid();
        return MeshCutter.below(mesh, ownHeight, polygon -> liquid || !roofs.include(corners(mesh, polygon, pose)));
    }

    private static List<Vector3f> corners(Mesh mesh, int polygon, Transform pose) {
        return IntStream.range(mesh.polygonStarts()[polygon], mesh.polygonStarts()[polygon + 1])
                .mapToObj(at -> pose.pointToWorld(mesh.vector(mesh.corners()[at], Mesh.POSITION)))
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
