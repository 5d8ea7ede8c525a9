package org.quadkit.converters.internal.trace;

import java.util.List;
import java.util.function.Supplier;
import org.quadkit.converters.internal.geometry.bvh.Bvh;
import org.quadkit.converters.internal.scene.Bounds;

/** The top-level BVH over the instances of one frame. */
final class InstanceBvh implements Intersectable {
    private final List<Supplier<Intersectable>> shapes;
    private final Bvh tree;
    private final Bvh.Items<Ray> items;

    InstanceBvh(List<ShadowCaster> casters, double seconds) {
        shapes = casters.stream().map(caster -> caster.at().apply(seconds)).toList();
        float[] boxes = new float[6 * casters.size()];
        for (int i = 0; i < casters.size(); i++) {
            Bounds box = casters.get(i).bounds();
            float[] sides = {box.minX(), box.minY(), box.minZ(), box.maxX(), box.maxY(), box.maxZ()};
            System.arraycopy(sides, 0, boxes, 6 * i, 6);
        }
        tree = Bvh.inMortonOrder(boxes, 1);
        items = (caster, ray) -> shapes.get(caster).get().intersect(ray);
    }

    @Override
    public void intersect(Ray ray) {
        tree.intersect(ray, items);
    }
}
