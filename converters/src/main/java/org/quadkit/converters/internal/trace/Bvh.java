package org.quadkit.converters.internal.trace;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * A hierarchy of boxes in depth-first order. Each node holds where to go on when a ray misses it, so that a walk needs
 * no stack.
 */
final class Bvh {
    /** What the boxes stand for. */
    interface Items {
        void intersect(int item, Ray ray);
    }

    /** Reorders a stretch of items and returns where it is to be cut, strictly inside it. */
    interface Cutter {
        int cut(int[] order, int from, int to);
    }

    /** Against rounding, and for boxes with no thickness. */
    private static final float MARGIN = 0.01f;

    private final int[] order;
    private final int mostPerLeaf;
    private float[] boxes;
    /** For each node: the node to skip to, then the first and end place of its items, which only a leaf has. */
    private int[] links;

    private int nodeCount;

    private Bvh(float[] itemBoxes, int[] order, int mostPerLeaf, Cutter cutter) {

        this.order = order;
        this.mostPerLeaf = mostPerLeaf;
        boxes = new float[12 * order.length];
        links = new int[6 * order.length];
        if (order.length > 0) {
            build(0, order.length, itemBoxes, cutter);
        }
        boxes = Arrays.copyOf(boxes, 6 * nodeCount);
        links = Arrays.copyOf(links, 3 * nodeCount);
    }

    /** Sorts the boxes along a Morton curve and cuts where it jumps farthest: quick enough for every frame. */
    static Bvh inMortonOrder(float[] itemBoxes, int mostPerLeaf) {
        var curve = new MortonOrder(itemBoxes);
        return new Bvh(itemBoxes, curve.order(), mostPerLeaf, (order, from, to) -> curve.cut(from, to));
    }

    /** Cuts where the least surface is left: slower to build, quicker to walk. */
    static Bvh bySurfaceArea(float[] itemBoxes) {
        return new Bvh(itemBoxes, IntStream.range(0, itemBoxes.length / 6).toArray(), 3, new SahSplitter(itemBoxes));
    }

    void intersect(Ray ray, Items items) {
        float perX = inverse(ray.dx);
        float perY = inverse(ray.dy);
        float perZ = inverse(ray.dz);
        int nearX = perX < 0 ? 3 : 0;
        int nearY = perY < 0 ? 4 : 1;
        int nearZ = perZ < 0 ? 5 : 2;
        int node = 0;
        while (node < nodeCount) {
            int at = 6 * node;
            // Floats that are not negative compare as their bits do, and Math.max on floats is slow.
            int enter = Math.max(
                    Math.max(bits((boxes[at + nearX] - ray.x) * perX), bits((boxes[at + nearY] - ray.y) * perY)),
                    Math.max(bits((boxes[at + nearZ] - ray.z) * perZ), 0));
            int leave = Math.min(
                    Math.min(
                            bits((boxes[at + 3 - nearX] - ray.x) * perX), bits((boxes[at + 5 - nearY] - ray.y) * perY)),
                    Math.min(bits((boxes[at + 7 - nearZ] - ray.z) * perZ), bits(ray.length)));
            if (enter > leave) {
                node = links[3 * node];
                continue;
            }
            for (int place = links[3 * node + 1]; place < links[3 * node + 2]; place++) {
                items.intersect(order[place], ray);
                if (ray.isDone()) {
                    return;
                }
            }
            node++;
        }
    }

    private void build(int from, int to, float[] itemBoxes, Cutter cutter) {
        int node = nodeCount++;
        Boxes.clear(boxes, 6 * node);
        if (to - from <= mostPerLeaf) {
            links[3 * node + 1] = from;
            links[3 * node + 2] = to;
            for (int place = from; place < to; place++) {
                Boxes.include(boxes, 6 * node, itemBoxes, 6 * order[place], MARGIN);
            }
        } else {
            int middle = cutter.cut(order, from, to);
            build(from, middle, itemBoxes, cutter);
            int second = nodeCount;
            build(middle, to, itemBoxes, cutter);
            Boxes.include(boxes, 6 * node, boxes, 6 * (node + 1), 0);
            Boxes.include(boxes, 6 * node, boxes, 6 * second, 0);
        }
        links[3 * node] = nodeCount;
    }

    private static float inverse(float direction) {
        return 1 / (direction == 0 ? 1e-20f : direction);
    }

    private static int bits(float value) {
        return Float.floatToRawIntBits(value);
    }
}
