package org.quadkit.converters.internal.importer.model;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.joml.Matrix3fc;
import org.joml.Vector3f;
import org.joml.Vector3fc;
import org.quadkit.converters.internal.scene.BrushInstance;
import org.quadkit.converters.internal.scene.Material;
import org.quadkit.converters.internal.scene.Mesh;
import org.quadkit.converters.internal.scene.ModelInstance;
import org.quadkit.converters.internal.scene.Surface;
import org.quadkit.converters.internal.scene.World;

/** Gathers what is added to a world. */
public final class WorldAdditions {
    private final World world;
    private final List<Material> materials;
    private final List<Surface> surfaces;
    private final List<BrushInstance> brushInstances;
    private final List<ModelInstance> modelInstances;
    private final Map<Material, Integer> numbers = new HashMap<>();

    public WorldAdditions(World world) {
        this.world = world;
        materials = new ArrayList<>(world.materials());
        surfaces = new ArrayList<>(world.surfaces());
        brushInstances = new ArrayList<>(world.brushInstances());
        modelInstances = new ArrayList<>(world.modelInstances());
    }

    /** The numbers of these materials in the world, as a {@link ModelInstance} wants them. */
    public int[] numbers(List<Optional<Material>> ofParts) {
        return ofParts.stream()
                .mapToInt(part -> part.map(this::number).orElse(-1))
                .toArray();
    }

    /** Takes in all the surfaces of a small map, with their own light. The result is to be {@link #place}d. */
    BrushInstance include(World box, Matrix3fc rotation, float opacity) {
        var included = new BrushInstance(surfaces.size(), box.surfaces().size(), new Vector3f(), 0);
        for (Surface surface : box.surfaces()) {
            int material = number(box.materials().get(surface.material()).fadedTo(opacity));
            surfaces.add(new Surface(material, rotated(surface.mesh(), rotation), surface.lightmap(), Surface.NO_FOG));
        }
        return included;
    }

    private static Mesh rotated(Mesh mesh, Matrix3fc rotation) {
        float[] vertices = mesh.vertices().clone();
        for (int vertex = 0; vertex < mesh.vertexCount(); vertex++) {
            for (int offset : new int[] {Mesh.POSITION, Mesh.NORMAL}) {
                Vector3f turned = rotation.transform(mesh.vector(vertex, offset));
                for (int axis = 0; axis < 3; axis++) {
                    vertices[vertex * Mesh.STRIDE + offset + axis] = turned.get(axis);
                }
            }
        }
        return new Mesh(vertices, mesh.colors(), mesh.corners(), mesh.polygonStarts());
    }

    BrushInstance place(BrushInstance included, Vector3fc origin, int entity) {
        var placed = new BrushInstance(included.firstSurface(), included.surfaceCount(), origin, 0, entity);
        brushInstances.add(placed);
        return placed;
    }

    /** Adds an instance of these surfaces, which goes where {@code entity} goes. */
    public void place(List<Surface> own, Vector3fc origin, int entity) {
        brushInstances.add(new BrushInstance(surfaces.size(), own.size(), origin, 0, entity));
        surfaces.addAll(own);
    }

    public void place(ModelInstance instance) {
        modelInstances.add(instance);
    }

    public World world() {
        return world.toBuilder()
                .materials(List.copyOf(materials))
                .surfaces(List.copyOf(surfaces))
                .instances(brushInstances, modelInstances)
                .build();
    }

    /** The number of a material in the world. */
    public int number(Material material) {
        return numbers.computeIfAbsent(material, key -> {
            materials.add(key);
            return materials.size() - 1;
        });
    }
}
