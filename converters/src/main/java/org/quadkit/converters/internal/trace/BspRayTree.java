package org.quadkit.converters.internal.trace;

import org.joml.Vector3fc;
import org.quadkit.converters.internal.scene.Plane;
import org.quadkit.converters.internal.scene.Visibility;

/**
 * A world's own BSP tree, laid out for rays. Where every surface lies on a node, a ray need only be tested against the
 * triangles of the planes that it crosses, and meets them in order. It must be the first thing that a ray is tested on.
 */
final class BspRayTree implements Intersectable {
    /** A node: the bits of its plane, its front and back child, and its grid. */
    private static final int STRIDE = 8;

    private static final int CHILDREN = 4;
    private static final int GRID = 6;

    private final int root;
    /** A child is the place of a node, or the complement of a leaf's number. */
    private final int[] nodes;

    private final PlaneGrids grids;

    /** {@code firstTriangles} gives each surface's first triangle, and last their number. */
    BspRayTree(Visibility visibility, TriangleSoup triangles, int[] firstTriangles) {
        root = visibility.root();
        grids = new PlaneGrids(triangles);
        nodes = new int[STRIDE * visibility.nodes().size()];
        for (int at = 0; at < nodes.length; at += STRIDE) {
            Visibility.Node node = visibility.nodes().get(at / STRIDE);
            Plane plane = node.plane();
            nodes[at] = Float.floatToIntBits(plane.x());
            nodes[at + 1] = Float.floatToIntBits(plane.y());
            nodes[at + 2] = Float.floatToIntBits(plane.z());
            nodes[at + 3] = Float.floatToIntBits(plane.distance());
            nodes[at + CHILDREN] = node.front() < 0 ? node.front() : STRIDE * node.front();
            nodes[at + CHILDREN + 1] = node.back() < 0 ? node.back() : STRIDE * node.back();
            nodes[at + GRID] = node.surfaceCount() == 0
                    ? PlaneGrids.NONE
                    : grids.add(
                            plane,
                            firstTriangles[node.firstSurface()],
                            firstTriangles[node.firstSurface() + node.surfaceCount()]);
        }
    }

    /** Starts rays at a point, and returns the number of its leaf. The way down to it serves all rays from there. */
    int locate(Vector3fc point, Ray ray) {
        ray.x = point.x();
        ray.y = point.y();
        ray.z = point.z();
        int depth = 0;
        int child = root;
        while (child >= 0) {
            float height = height(child, ray);
            ray.descent.set(depth++, child, height);
            child = height > 0 ? nodes[child + CHILDREN] : nodes[child + CHILDREN + 1];
        }
        ray.depth = depth;
        return ~child;
    }

    @Override
    public void intersect(Ray ray) {
        Ray.Stack waiting = ray.waiting;
        float to = ray.length;
        int top = 0;
        for (int level = 0; level < ray.depth; level++) {
            int node = ray.descent.links[level];
            float height = ray.descent.values[level];
            float climb = climb(node, ray);
            if (height > 0 != height + climb * to > 0) {
                waiting.set(top++, node + CHILDREN + (height > 0 ? 1 : 0), to);
                to = -height / climb;
            }
        }
        while (top > 0) {
            int link = waiting.links[--top];
            float from = to;
            to = waiting.values[top];
            int grid = nodes[(link & -STRIDE) + GRID];
            if (grid != PlaneGrids.NONE) {
                grids.intersect(grid, from, ray);
                if (ray.hitSet != null) {
                    return;
                }
            }
            for (int child = nodes[link]; child >= 0; ) {
                float height = height(child, ray);
                float climb = climb(child, ray);
                int near = height + climb * from > 0 ? 0 : 1;
                if (near != (height + climb * to > 0 ? 0 : 1)) {
                    waiting.set(top++, child + CHILDREN + (near ^ 1), to);
                    to = -height / climb;
                }
                child = nodes[child + CHILDREN + near];
            }
        }
    }

    private float height(int node, Ray ray) {
        return value(node) * ray.x + value(node + 1) * ray.y + (value(node + 2) * ray.z - value(node + 3));
    }

    private float climb(int node, Ray ray) {
        return value(node) * ray.dx + value(node + 1) * ray.dy + value(node + 2) * ray.dz;
    }

    private float value(int at) {
        return Float.intBitsToFloat(nodes[at]);
    }
}
