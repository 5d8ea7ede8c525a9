package org.quadkit.converters.internal.importer.spawn;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.joml.Vector3f;
import org.joml.Vector3fc;
import org.quadkit.converters.internal.scene.BrushEntity;
import org.quadkit.converters.internal.scene.Material;
import org.quadkit.converters.internal.scene.Prop;
import org.quadkit.converters.internal.scene.Surface;
import org.quadkit.converters.internal.scene.World;

/** Gathers what is added to a world. */
public final class WorldAdditions {
    private final World world;
    private final List<Material> materials;
    private final List<Surface> surfaces;
    private final List<BrushEntity> entities;
    private final List<Prop> props;
    private final Map<Material, Integer> numbers = new HashMap<>();

    public WorldAdditions(World world) {
        this.world = world;
        materials = new ArrayList<>(world.materials());
        surfaces = new ArrayList<>(world.surfaces());
        entities = new ArrayList<>(world.brushEntities());
        props = new ArrayList<>(world.props());
    }

    /** The numbers of these materials in the world, as a {@link Prop} wants them. */
    public int[] numbers(List<Optional<Material>> ofParts) {
        return ofParts.stream()
                .mapToInt(part -> part.map(this::number).orElse(-1))
                .toArray();
    }

    /** Takes in all the surfaces of a small map, with their own light. The result is to be {@link #place}d. */
    BrushEntity include(World box) {
        var included = new BrushEntity(surfaces.size(), box.surfaces().size(), new Vector3f(), 0);
        for (Surface surface : box.surfaces()) {
            int material = number(box.materials().get(surface.material()));
            surfaces.add(new Surface(material, surface.mesh(), surface.lightmap(), Surface.NO_FOG));
        }
        return included;
    }

    void place(BrushEntity included, Vector3fc origin) {
        entities.add(new BrushEntity(included.firstSurface(), included.surfaceCount(), origin, 0));
    }

    public void place(Prop prop) {
        props.add(prop);
    }

    public World world() {
        return world.toBuilder()
                .materials(List.copyOf(materials))
                .surfaces(List.copyOf(surfaces))
                .brushEntities(List.copyOf(entities))
                .props(List.copyOf(props))
                .build();
    }

    private int number(Material material) {
        return numbers.computeIfAbsent(material, key -> {
            materials.add(key);
            return materials.size() - 1;
        });
    }
}
