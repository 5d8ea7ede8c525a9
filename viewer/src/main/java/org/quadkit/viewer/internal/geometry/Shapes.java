package org.quadkit.viewer.internal.geometry;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.ObjIntConsumer;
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
    final World world;

    /** For the models that states change or add, by a part and its material. */
    private final IdentityHashMap<Model.Part, IdentityHashMap<Material, Template>> templates = new IdentityHashMap<>();

    private record Template(Shape shape, Bounds ofPoses) {}

    public Shapes(World world, Effects effects) {
        this.effects = effects;
        this.world = world;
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
                new Shape(all.size(), surface, material, instance.transform(), new Shape.ModelPart(instance, part)));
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
            skies.put(surface.material(), skyShapes(world, surface.material(), sky));
        }
        return register(new Shape(all.size(), surface, material, placed.transform(), null));
    }

    /** From the front. A sky is fogged if all its surfaces lie in one fog volume. */
    private List<Shape> skyShapes(World world, int number, Sky sky) {
        Material material = world.materials().get(number);
        int[] fogs = world.surfaces().stream()
                .filter(surface -> surface.material() == number)
                .mapToInt(Surface::fogVolume)
                .distinct()
                .toArray();
        List<Shape> parts = new ArrayList<>();
        ObjIntConsumer<SkyPart> add = (part, fog) -> parts.add(register(new Shape(
                all.size(),
                new Surface(number, part.mesh(), null, fog),
                part.material().toBuilder().clampTime(material.clampTime()).build())));
        if (fogs.length == 1 && fogs[0] != Surface.NO_FOG) {
            SkyMeshes.fogShell(material, sky).forEach(part -> add.accept(part, fogs[0]));
        }
        SkyMeshes.of(material, sky, world, effects).forEach(part -> add.accept(part, Surface.NO_FOG));
        return parts;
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
