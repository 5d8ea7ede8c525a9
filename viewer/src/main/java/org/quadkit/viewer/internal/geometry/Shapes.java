package org.quadkit.viewer.internal.geometry;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.quadkit.converters.internal.scene.Bounds;
import org.quadkit.converters.internal.scene.BrushInstance;
import org.quadkit.converters.internal.scene.Instance;
import org.quadkit.converters.internal.scene.Material;
import org.quadkit.converters.internal.scene.Model;
import org.quadkit.converters.internal.scene.ModelInstance;
import org.quadkit.converters.internal.scene.ModelState;
import org.quadkit.converters.internal.scene.PlacedSurface;
import org.quadkit.converters.internal.scene.Sky;
import org.quadkit.converters.internal.scene.Surface;
import org.quadkit.converters.internal.scene.Transform;
import org.quadkit.converters.internal.scene.VertexAnimator;
import org.quadkit.converters.internal.scene.World;
import org.quadkit.converters.internal.scene.WorldState;

/** Every shape of a world's static surfaces and instances. */
public final class Shapes {
    private final List<Shape> all = new ArrayList<>();
    /** By surface number; null where there is nothing to draw. */
    final @Nullable Shape[] fixed;

    /** Those of the static world. */
    final List<Shape> staticShapes;

    /** By instance number and texture frame, as loaded. */
    final List<List<List<Shape>>> instances = new ArrayList<>();

    /** Those that any shape shows, by material number. */
    final Map<Integer, Sky> skies = new TreeMap<>();

    private int idCount;
    final World world;

    /** For the models that states change or add, by a part and its material. */
    private final IdentityHashMap<Model.Part, IdentityHashMap<Material, Template>> templates = new IdentityHashMap<>();

    private record Template(Shape shape, Bounds ofPoses) {}

    public Shapes(World world) {
        this.world = world;
        fixed = new Shape[world.surfaces().size()];
        world.staticSurfacesInLeafOrder().forEach(placed -> fixed[placed.number()] = add(world, placed));
        staticShapes = List.copyOf(all);
        for (int number = 0; number < world.instances().size(); number++) {
            instances.add(frames(world, number));
        }
    }

    public List<Shape> all() {
        return all;
    }

    /** Every shape made so far, a sky's too, has an id below this. */
    public int idCount() {
        return idCount;
    }

    int nextId() {
        return idCount++;
    }

    /** The shapes of a model that a state has changed or added. Not to be called while a frame is drawn. */
    List<Shape> of(ModelState state, Transform transform) {
        ModelInstance instance = state.instance();
        List<Shape> parts = new ArrayList<>();
        for (int i = 0; i < instance.materials().length; i++) {
            Model.Part part = instance.model().parts().get(i);
            int number = instance.materials()[i];
            if (number >= 0 && part.mesh().polygonCount() > 0) {
                Template template = templates
                        .computeIfAbsent(part, absent -> new IdentityHashMap<>())
                        .computeIfAbsent(
                                state.material(world, number),
                                material -> new Template(
                                        part(instance, part, number, material), VertexAnimator.boundsOfPoses(part)));
                parts.add(template.shape.posedAs(instance, template.ofPoses, transform));
            }
        }
        return parts;
    }

    private Shape part(ModelInstance instance, Model.Part part, int number, Material material) {
        var surface = new Surface(number, part.mesh(), null, instance.fogVolume());
        return register(
                new Shape(nextId(), surface, material, instance.transform(), new Shape.ModelPart(instance, part)));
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
        if (sky != null) {
            skies.put(surface.material(), sky);
        }
        return register(new Shape(nextId(), surface, material, placed.transform(), null));
    }

    private List<Shape> parts(World world, ModelInstance instance) {
        List<Shape> parts = new ArrayList<>();
        for (int i = 0; i < instance.materials().length; i++) {
            Model.Part part = instance.model().parts().get(i);
            int material = instance.materials()[i];
            if (material >= 0 && part.mesh().polygonCount() > 0) {
                parts.add(part(instance, part, material, world.materials().get(material)));
            }
        }
        return parts;
    }

    private Shape register(Shape shape) {
        all.add(shape);
        return shape;
    }
}
