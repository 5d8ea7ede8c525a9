package org.quadkit.converters.internal.trace;

import com.google.common.base.Suppliers;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.quadkit.converters.internal.geometry.bvh.Boxes;
import org.quadkit.converters.internal.geometry.bvh.Bvh;
import org.quadkit.converters.internal.scene.Bounds;
import org.quadkit.converters.internal.scene.Mesh;
import org.quadkit.converters.internal.scene.Model;
import org.quadkit.converters.internal.scene.ModelInstance;
import org.quadkit.converters.internal.scene.ModelState;
import org.quadkit.converters.internal.scene.Transform;
import org.quadkit.converters.internal.scene.VertexAnimator;
import org.quadkit.converters.internal.scene.World;
import org.quadkit.converters.internal.scene.WorldState;

/**
 * An instance's triangles in world space. Their BVH is built when a ray first enters the bounds.
 *
 * @param bounds around every pose; empty if it casts no shadow
 * @param at the triangles at a time, which are the same at all times unless it is an animated model
 */
record ShadowCaster(Bounds bounds, DoubleFunction<Supplier<Intersectable>> at) {
    private static final int TRIANGLES_PER_LEAF = 4;

    /** Of an instance that is present in {@code state}. */
    static ShadowCaster of(World world, int instance, WorldState state, List<Optional<RayMaterial>> materials) {
        if (world.instances().get(instance) instanceof ModelInstance model) {
            ModelState changed = state.models().get(instance);
            return ofModel(
                    world, changed == null ? model : changed.instance(), state.transform(world, instance), materials);
        }
        TriangleSoup triangles = new TriangleSoup();
        world.surfacesOf(instance, state).forEach(placed -> {
            Mesh mesh = placed.surface().mesh();
            materials
                    .get(placed.surface().material())
                    .ifPresent(material -> triangles.add(
                            mesh, mesh.vertices(), placed.transform(), material, TriangleSoup.NO_SURFACE));
        });
        float[] box = Boxes.around(triangles.boxes());
        Supplier<Intersectable> shape = Suppliers.memoize(() -> indexed(triangles));
        return new ShadowCaster(new Bounds(box[0], box[1], box[2], box[3], box[4], box[5]), seconds -> shape);
    }

    private static ShadowCaster ofModel(
            World world, ModelInstance instance, Transform transform, List<Optional<RayMaterial>> materials) {
        // Billboards cast no shadow. Nor does an unlit part: a flame must not block the light inside it.
        int[] parts = IntStream.range(0, instance.materials().length)
                .filter(part -> instance.model().facing() == Model.Facing.FIXED
                        && instance.materials()[part] >= 0
                        && instance.materials()[part] < materials.size()
                        && materials.get(instance.materials()[part]).isPresent()
                        && world.materials().get(instance.materials()[part]).takesLight())
                .toArray();
        Bounds bounds = transform.toWorld(Arrays.stream(parts)
                .mapToObj(part ->
                        VertexAnimator.bounds(instance, instance.model().parts().get(part)))
                .reduce(Bounds.EMPTY, Bounds::union));
        DoubleFunction<Supplier<Intersectable>> animated =
                seconds -> Suppliers.memoize(() -> posed(instance, transform, parts, materials, seconds));
        Supplier<Intersectable> still = animated.apply(0);
        boolean isAnimated = instance.spinDegreesPerSecond() != 0
                || instance.shownAnimation().poses().length > 1;
        return new ShadowCaster(bounds, isAnimated ? animated : seconds -> still);
    }

    private static Intersectable posed(
            ModelInstance instance,
            Transform transform,
            int[] parts,
            List<Optional<RayMaterial>> materials,
            double seconds) {
        TriangleSoup triangles = new TriangleSoup();
        VertexAnimator animator = new VertexAnimator();
        for (int number : parts) {
            Model.Part part = instance.model().parts().get(number);
            float[] vertices = new float[part.mesh().vertices().length];
            animator.apply(instance, transform.origin(), part, vertices, 0, VertexAnimator.Viewpoint.NONE, seconds);
            RayMaterial material = materials.get(instance.materials()[number]).orElseThrow();
            triangles.add(part.mesh(), vertices, transform, material, TriangleSoup.NO_SURFACE);
        }
        return indexed(triangles);
    }

    private static Intersectable indexed(TriangleSoup triangles) {
        Bvh tree = Bvh.inMortonOrder(triangles.boxes(), TRIANGLES_PER_LEAF);
        Bvh.Items<Ray> items = triangles::intersect;
        return ray -> tree.intersect(ray, items);
    }
}
