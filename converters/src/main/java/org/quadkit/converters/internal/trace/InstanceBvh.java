package org.quadkit.converters.internal.trace;

import com.google.common.base.Suppliers;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.quadkit.converters.internal.geometry.bvh.Boxes;
import org.quadkit.converters.internal.geometry.bvh.Bvh;
import org.quadkit.converters.internal.scene.Bounds;
import org.quadkit.converters.internal.scene.BrushInstance;
import org.quadkit.converters.internal.scene.Model;
import org.quadkit.converters.internal.scene.ModelInstance;
import org.quadkit.converters.internal.scene.Surface;
import org.quadkit.converters.internal.scene.VertexAnimator;
import org.quadkit.converters.internal.scene.World;

/**
 * The brush entities and models of one moment. A tree over them is built for each moment, and one over a thing's
 * triangles when a ray first comes near it; those of things that keep still are handed on.
 */
final class InstanceBvh implements Intersectable {
    private static final int TRIANGLES_PER_LEAF = 4;

    /** Something that may cast a shadow, with a box that holds it at all times. */
    record Thing(Bounds bounds, DoubleFunction<Supplier<Intersectable>> at) {}

    private final List<Supplier<Intersectable>> shapes;
    private final Bvh tree;
    private final Bvh.Items<Ray> items;

    InstanceBvh(List<Thing> things, double seconds) {
        shapes = things.stream().map(thing -> thing.at().apply(seconds)).toList();
        float[] boxes = new float[6 * things.size()];
        for (int i = 0; i < things.size(); i++) {
            Bounds box = things.get(i).bounds();
            float[] sides = {box.minX(), box.minY(), box.minZ(), box.maxX(), box.maxY(), box.maxZ()};
            System.arraycopy(sides, 0, boxes, 6 * i, 6);
        }
        tree = Bvh.inMortonOrder(boxes, 1);
        items = (thing, ray) -> shapes.get(thing).get().intersect(ray);
    }

    static List<Thing> of(World world, List<Optional<RayMaterial>> skins) {
        return Stream.concat(
                        world.brushInstances().stream().map(entity -> of(entity, world, skins)),
                        world.modelInstances().stream()
                                .filter(prop -> prop.model().facing() == Model.Facing.FIXED)
                                .map(prop -> of(prop, world, skins)))
                .filter(thing -> !thing.bounds().isEmpty())
                .toList();
    }

    @Override
    public void intersect(Ray ray) {
        tree.intersect(ray, items);
    }

    private static Thing of(BrushInstance entity, World world, List<Optional<RayMaterial>> skins) {
        TriangleSoup triangles = new TriangleSoup();
        for (Surface surface : entity.surfacesIn(world.surfaces())) {
            skins.get(surface.material())
                    .ifPresent(skin -> triangles.add(
                            surface.mesh(), surface.mesh().vertices(), entity.origin(), skin, TriangleSoup.NO_SURFACE));
        }
        float[] box = Boxes.around(triangles.boxes());
        Supplier<Intersectable> shape = Suppliers.memoize(() -> indexed(triangles));
        return new Thing(new Bounds(box[0], box[1], box[2], box[3], box[4], box[5]), seconds -> shape);
    }

    private static Thing of(ModelInstance prop, World world, List<Optional<RayMaterial>> skins) {
        // A flame takes no light, and must not put out the lamp inside it.
        int[] parts = IntStream.range(0, prop.materials().length)
                .filter(part -> prop.materials()[part] >= 0
                        && skins.get(prop.materials()[part]).isPresent()
                        && world.materials().get(prop.materials()[part]).takesLight())
                .toArray();
        Bounds bounds = Arrays.stream(parts)
                .mapToObj(
                        part -> VertexAnimator.reach(prop, prop.model().parts().get(part)))
                .reduce(Bounds.EMPTY, Bounds::union)
                .moved(prop.origin().x(), prop.origin().y(), prop.origin().z());
        DoubleFunction<Supplier<Intersectable>> moving =
                seconds -> Suppliers.memoize(() -> posed(prop, parts, skins, seconds));
        Supplier<Intersectable> still = moving.apply(0);
        boolean moves =
                prop.spinDegreesPerSecond() != 0 || prop.shownAnimation().poses().length > 1;
        return new Thing(bounds, moves ? moving : seconds -> still);
    }

    private static Intersectable posed(
            ModelInstance prop, int[] parts, List<Optional<RayMaterial>> skins, double seconds) {
        TriangleSoup triangles = new TriangleSoup();
        VertexAnimator poser = new VertexAnimator();
        for (int number : parts) {
            Model.Part part = prop.model().parts().get(number);
            float[] vertices = new float[part.mesh().vertices().length];
            poser.apply(prop, part, vertices, 0, VertexAnimator.Onlooker.NONE, seconds);
            RayMaterial skin = skins.get(prop.materials()[number]).orElseThrow();
            triangles.add(part.mesh(), vertices, prop.origin(), skin, TriangleSoup.NO_SURFACE);
        }
        return indexed(triangles);
    }

    private static Intersectable indexed(TriangleSoup triangles) {
        Bvh tree = Bvh.inMortonOrder(triangles.boxes(), TRIANGLES_PER_LEAF);
        Bvh.Items<Ray> items = triangles::intersect;
        return ray -> tree.intersect(ray, items);
    }
}
