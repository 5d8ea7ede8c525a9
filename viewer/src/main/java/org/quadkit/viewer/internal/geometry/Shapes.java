package org.quadkit.viewer.internal.geometry;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.joml.Vector3f;
import org.joml.Vector3fc;
import org.jspecify.annotations.Nullable;
import org.quadkit.converters.internal.scene.BrushInstance;
import org.quadkit.converters.internal.scene.Material;
import org.quadkit.converters.internal.scene.Model;
import org.quadkit.converters.internal.scene.ModelInstance;
import org.quadkit.converters.internal.scene.Sky;
import org.quadkit.converters.internal.scene.Surface;
import org.quadkit.converters.internal.scene.Visibility;
import org.quadkit.converters.internal.scene.World;
import org.quadkit.viewer.internal.effect.Effects;
import org.quadkit.viewer.internal.sky.SkyMeshes;
import org.quadkit.viewer.internal.sky.SkyPart;

/** Every shape of a world: its fixed surfaces, its brush entities, its props and its skies. */
public final class Shapes {
    private final List<Shape> all = new ArrayList<>();
    /** By surface number; null where there is nothing to draw. */
    final @Nullable Shape[] fixed;

    final List<List<Shape>> entities = new ArrayList<>();
    private final Map<Integer, List<Shape>> skies = new HashMap<>();

    private final Effects effects;

    public Shapes(World world, Effects effects) {
        this.effects = effects;
        List<Surface> surfaces = world.surfaces();
        fixed = new Shape[surfaces.size()];
        for (Visibility.Leaf leaf : world.visibility().leaves()) {
            for (int number : leaf.surfaces()) {
                if (fixed[number] == null) {
                    fixed[number] = add(world, surfaces.get(number), new Vector3f());
                }
            }
        }
        for (BrushInstance entity : world.brushInstances()) {
            entities.add(entity.surfacesIn(surfaces).stream()
                    .map(surface -> add(world, surface, entity.origin()))
                    .filter(Objects::nonNull)
                    .toList());
        }
        world.modelInstances().forEach(prop -> entities.add(parts(world, prop)));
    }

    /** By id. */
    public List<Shape> all() {
        return all;
    }

    /** What the sky with that material number is made of, around an eye at the origin. */
    public List<Shape> sky(int material) {
        return skies.getOrDefault(material, List.of());
    }

    private @Nullable Shape add(World world, Surface surface, Vector3fc origin) {
        Material material = world.materials().get(surface.material());
        if (surface.mesh().polygonCount() == 0) {
            return null;
        }
        Sky sky = material.sky();
        if (sky != null && !skies.containsKey(surface.material())) {
            List<Shape> parts = new ArrayList<>();
            for (SkyPart part : SkyMeshes.of(material, sky, world, effects)) {
                var partSurface = new Surface(surface.material(), part.mesh(), null, Surface.NO_FOG);
                parts.add(register(new Shape(all.size(), partSurface, part.material())));
            }
            skies.put(surface.material(), parts);
        }
        return register(new Shape(all.size(), surface, material, origin, null));
    }

    private List<Shape> parts(World world, ModelInstance prop) {
        List<Shape> parts = new ArrayList<>();
        for (int i = 0; i < prop.materials().length; i++) {
            Model.Part part = prop.model().parts().get(i);
            int material = prop.materials()[i];
            if (material >= 0 && part.mesh().polygonCount() > 0) {
                var surface = new Surface(material, part.mesh(), null, prop.fogVolume());
                var posed = new Shape.Posed(prop, part);
                parts.add(register(
                        new Shape(all.size(), surface, world.materials().get(material), prop.origin(), posed)));
            }
        }
        return parts;
    }

    private Shape register(Shape shape) {
        all.add(shape);
        return shape;
    }
}
