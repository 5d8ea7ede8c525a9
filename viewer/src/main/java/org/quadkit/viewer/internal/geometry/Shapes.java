package org.quadkit.viewer.internal.geometry;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.quadkit.converters.internal.scene.BrushInstance;
import org.quadkit.converters.internal.scene.Instance;
import org.quadkit.converters.internal.scene.Material;
import org.quadkit.converters.internal.scene.Model;
import org.quadkit.converters.internal.scene.ModelInstance;
import org.quadkit.converters.internal.scene.PlacedSurface;
import org.quadkit.converters.internal.scene.Sky;
import org.quadkit.converters.internal.scene.Surface;
import org.quadkit.converters.internal.scene.World;
import org.quadkit.converters.internal.scene.WorldState;
import org.quadkit.viewer.internal.effect.Effects;
import org.quadkit.viewer.internal.sky.SkyMeshes;
import org.quadkit.viewer.internal.sky.SkyPart;

/** Every shape of a world: its static surfaces, its instances and its skies. */
public final class Shapes {
    private final List<Shape> all = new ArrayList<>();
    /** By surface number; null where there is nothing to draw. */
    final @Nullable Shape[] fixed;

    /** Those of the static world and of its skies. */
    final List<Shape> staticShapes;

    /** By instance number and texture frame, as loaded. */
    final List<List<List<Shape>>> instances = new ArrayList<>();

    private final Map<Integer, List<Shape>> skies = new HashMap<>();

    private final Effects effects;

    public Shapes(World world, Effects effects) {
        this.effects = effects;
        fixed = new Shape[world.surfaces().size()];
        world.staticSurfacesInLeafOrder().forEach(placed -> fixed[placed.number()] = add(world, placed));
        staticShapes = List.copyOf(all);
        for (int number = 0; number < world.instances().size(); number++) {
            instances.add(frames(world, number));
        }
    }

    /** By id. */
    public List<Shape> all() {
        return all;
    }

    /** What the sky with that material number is made of, around an eye at the origin. */
    public List<Shape> sky(int material) {
        return skies.getOrDefault(material, List.of());
    }

    private List<List<Shape>> frames(World world, int number) {
        Instance instance = world.instances().get(number);
        if (instance instanceof ModelInstance model) {
            return List.of(parts(world, model));
        }
        List<List<Shape>> frames = new ArrayList<>();
        for (int frame = 0; frame < ((BrushInstance) instance).frameCount(); frame++) {
            frames.add(world.surfacesOf(
                            number, WorldState.builder().frame(number, frame).build())
                    .map(placed -> add(world, placed))
                    .filter(Objects::nonNull)
                    .toList());
        }
        return frames;
    }

    private @Nullable Shape add(World world, PlacedSurface placed) {
        Surface surface = placed.surface();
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
        return register(new Shape(all.size(), surface, material, placed.transform(), null));
    }

    private List<Shape> parts(World world, ModelInstance instance) {
        List<Shape> parts = new ArrayList<>();
        for (int i = 0; i < instance.materials().length; i++) {
            Model.Part part = instance.model().parts().get(i);
            int material = instance.materials()[i];
            if (material >= 0 && part.mesh().polygonCount() > 0) {
                var surface = new Surface(material, part.mesh(), null, instance.fogVolume());
                var modelPart = new Shape.ModelPart(instance, part);
                parts.add(register(new Shape(
                        all.size(), surface, world.materials().get(material), instance.transform(), modelPart)));
            }
        }
        return parts;
    }

    private Shape register(Shape shape) {
        all.add(shape);
        return shape;
    }
}
