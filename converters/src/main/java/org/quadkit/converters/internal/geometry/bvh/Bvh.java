package org.quadkit.converters.internal.geometry.bvh;

import java.util.Arrays;
import java.util.function.IntConsumer;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.joml.Vector3dc;

/**
 * A bounding volume hierarchy over numbered items, each given as one of {@link Boxes}. Immutable. The nodes lie in
 * depth-first order with skip links, so traversal needs no stack, and every query meets items in the same fixed order.
 * Queries offer all the items of each node that they reach; the exact test is the caller's.
 */
public final class Bvh {
    /** What {@link #findOnSegment} returns if no item is accepted. */
    public static final int NONE = -1;

    /** Tests a ray against one item, and shortens it on a hit. */
    public interface Items<R extends RayQuery> {
        void intersect(int item, R ray);
    }

    /** Reorders a range of items and returns where to split it: strictly inside it, if it has two items or more. */
    interface Splitter {
        int split(int[] order, int from, int to);
    }

    /** Padding for the leaves of a tree that rays traverse: against rounding, and for boxes with no thickness. */
    public static final float RAY_PADDING = 0.01f;

    /** As the most items in a leaf: every node holds the median of its range. */
    private static final int ONE_PER_NODE = 0;

    private final int[] order;
    private final int maxPerLeaf;
    private final float padding;
    private float[] boxes;
    /** For each node: the node to skip to, then the start and end in {@link #order} of its own items. */
    private int[] links;

    private int nodeCount;

    private Bvh(float[] itemBoxes, int[] order, int maxPerLeaf, float padding, Splitter splitter) {
        this.order = order;
        this.maxPerLeaf = maxPerLeaf;
        this.padding = padding;
        boxes = new float[12 * order.length];
        links = new int[6 * order.length];
        if (order.length > 0) {
            build(0, order.length, itemBoxes, splitter);
        }
        boxes = Arrays.copyOf(boxes, 6 * nodeCount);
        links = Arrays.copyOf(links, 3 * nodeCount);
    }

    /** A linear BVH (LBVH), split by Morton code: quick enough to build for every frame. */
    public static Bvh inMortonOrder(float[] itemBoxes, int maxPerLeaf) {
        var curve = new MortonOrder(itemBoxes);
        return new Bvh(itemBoxes, curve.order(), maxPerLeaf, RAY_PADDING, (order, from, to) -> curve.split(from, to));
    }

    /** Split by the surface area heuristic (SAH): the slowest to build, the quickest for rays. */
    public static Bvh bySurfaceArea(float[] itemBoxes) {
        return new Bvh(itemBoxes, inGivenOrder(itemBoxes), 3, RAY_PADDING, new SahSplitter(itemBoxes));
    }

    /** Split at the median: balanced whatever the boxes' sizes. Each leaf's box is grown by {@code padding}. */
    public static Bvh byMedian(float[] itemBoxes, MedianSplit rule, int maxPerLeaf, float padding) {
        return new Bvh(
                itemBoxes,
                inGivenOrder(itemBoxes),
                maxPerLeaf,
                padding,
                (order, from, to) -> rule.split(itemBoxes, order, from, to));
    }

    /** A median split by least corner with one item in every node, inner ones too: half the nodes, and no padding. */
    public static Bvh balanced(float[] itemBoxes) {
        return byMedian(itemBoxes, MedianSplit.CORNER, ONE_PER_NODE, 0);
    }

    private static int[] inGivenOrder(float[] itemBoxes) {
        return IntStream.range(0, itemBoxes.length / 6).toArray();
    }

    /** Offers the items near a ray until it is done, skipping what lies beyond its length so far. */
    public <R extends RayQuery> void intersect(R ray, Items<R> items) {
        float inverseX = inverse(ray.dx);
        float inverseY = inverse(ray.dy);
        float inverseZ = inverse(ray.dz);
        int nearX = inverseX < 0 ? 3 : 0;
        int nearY = inverseY < 0 ? 4 : 1;
        int nearZ = inverseZ < 0 ? 5 : 2;
        int node = 0;
        while (node < nodeCount) {
            int at = 6 * node;
            // Slab test. Floats that are not negative compare as their bits do, and Math.max on floats is slow.
            int enter = Math.max(
                    Math.max(
                            bits((boxes[at + nearX] - ray.x) * inverseX), bits((boxes[at + nearY] - ray.y) * inverseY)),
                    Math.max(bits((boxes[at + nearZ] - ray.z) * inverseZ), 0));
            int leave = Math.min(
                    Math.min(
                            bits((boxes[at + 3 - nearX] - ray.x) * inverseX),
                            bits((boxes[at + 5 - nearY] - ray.y) * inverseY)),
                    Math.min(bits((boxes[at + 7 - nearZ] - ray.z) * inverseZ), bits(ray.length)));
            if (enter > leave) {
                node = links[3 * node];
                continue;
            }
            for (int i = links[3 * node + 1]; i < links[3 * node + 2]; i++) {
                items.intersect(order[i], ray);
                if (ray.isDone()) {
                    return;
                }
            }
            node++;
        }
    }

    /** Offers the items of every node that overlaps or touches a box. */
    public void forEachInBox(Vector3dc min, Vector3dc max, IntConsumer action) {
        find(at -> Boxes.overlaps(boxes, at, min, max), item -> {
            action.accept(item);
            return false;
        });
    }

    /**
     * The first item near a segment that is accepted, or {@link #NONE}. In double precision. Each node visited costs a
     * step of the budget; once that is spent, nothing more is found.
     */
    public int findOnSegment(Vector3dc from, Vector3dc to, WorkBudget budget, IntPredicate accepts) {
        return find(at -> budget.spend() && Boxes.meetsSegment(boxes, at, from, to), accepts);
    }

    private int find(IntPredicate entersBoxAt, IntPredicate accepts) {
        int node = 0;
        while (node < nodeCount) {
            if (!entersBoxAt.test(6 * node)) {
                node = links[3 * node];
                continue;
            }
            for (int i = links[3 * node + 1]; i < links[3 * node + 2]; i++) {
                if (accepts.test(order[i])) {
                    return order[i];
                }
            }
            node++;
        }
        return NONE;
    }

    private void build(int from, int to, float[] itemBoxes, Splitter splitter) {
        int node = nodeCount++;
        Boxes.clear(boxes, 6 * node);
        if (maxPerLeaf == ONE_PER_NODE) {
            int median = splitter.split(order, from, to);
            hold(node, median, median + 1, itemBoxes);
            buildChild(node, from, median, itemBoxes, splitter);
            buildChild(node, median + 1, to, itemBoxes, splitter);
        } else if (to - from <= maxPerLeaf) {
            hold(node, from, to, itemBoxes);
        } else {
            int middle = splitter.split(order, from, to);
            buildChild(node, from, middle, itemBoxes, splitter);
            buildChild(node, middle, to, itemBoxes, splitter);
        }
        links[3 * node] = nodeCount;
    }

    private void hold(int node, int from, int to, float[] itemBoxes) {
        links[3 * node + 1] = from;
        links[3 * node + 2] = to;
        for (int i = from; i < to; i++) {
            Boxes.include(boxes, 6 * node, itemBoxes, 6 * order[i], padding);
        }
    }

    private void buildChild(int parent, int from, int to, float[] itemBoxes, Splitter splitter) {
        if (from < to) {
            int child = nodeCount;
            build(from, to, itemBoxes, splitter);
            Boxes.include(boxes, 6 * parent, boxes, 6 * child, 0);
        }
    }

    private static float inverse(float direction) {
        return 1 / (direction == 0 ? 1e-20f : direction);
    }

    private static int bits(float value) {
        return Float.floatToRawIntBits(value);
    }
}
