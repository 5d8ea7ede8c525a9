package org.quadkit.converters.internal.trace;

import java.util.Arrays;
import org.quadkit.converters.internal.scene.Plane;
import org.quadkit.converters.internal.scene.Visibility;

/**
 * A world's own BSP tree, laid out for rays. Where every surface lies on a node, a ray need only be tested against the
 * triangles of the planes that it crosses, and meets them in order.
 */
final class PlaneTree implements Obstruction {
    private static final float MARGIN = 0.1f;

    private final int root;
    private final float[] planes;
    /** For each node: its front and back child, and its first and end triangle. */
    private final int[] links;

    private final Triangles triangles;
    private final float[] boxes;

    /** {@code firstTriangles} gives each surface's first triangle, and last their number. */
    PlaneTree(Visibility visibility, Triangles triangles, int[] firstTriangles) {
        this.triangles = triangles;
        root = visibility.root();
        boxes = triangles.boxes();
        planes = new float[4 * visibility.nodes().size()];
        links = new int[planes.length];
        for (int at = 0; at < planes.length; at += 4) {
            Visibility.Node node = visibility.nodes().get(at / 4);
            Plane plane = node.plane();
            System.arraycopy(new float[] {plane.x(), plane.y(), plane.z(), plane.distance()}, 0, planes, at, 4);
            links[at] = node.front();
            links[at + 1] = node.back();
            if (node.surfaceCount() > 0) {
                links[at + 2] = firstTriangles[node.firstSurface()];
                links[at + 3] = firstTriangles[node.firstSurface() + node.surfaceCount()];
            }
        }
    }

    /** The number of the leaf that holds a point. */
    int leafAt(float x, float y, float z) {
        int child = root;
        while (child >= 0) {
            int at = 4 * child;
            child = links[at + (planes[at] * x + planes[at + 1] * y + planes[at + 2] * z > planes[at + 3] ? 0 : 1)];
        }
        return ~child;
    }

    @Override
    public void intersect(Ray ray) {
        Triangles before = ray.hitSet;
        float from = 0;
        float to = ray.length;
        int top = 0;
        int child = root;
        while (true) {
            while (child >= 0) {
                int at = 4 * child;
                float height = planes[at] * ray.x + planes[at + 1] * ray.y + planes[at + 2] * ray.z - planes[at + 3];
                float climb = planes[at] * ray.dx + planes[at + 1] * ray.dy + planes[at + 2] * ray.dz;
                int near = height + climb * from > 0 ? 0 : 1;
                if (near != (height + climb * to > 0 ? 0 : 1)) {
                    push(ray, top++, at + (near ^ 1), to);
                    to = -height / climb;
                }
                child = links[at + near];
            }
            if (top == 0) {
                return;
            }
            int link = ray.nodeStack[--top];
            from = to;
            to = ray.distanceStack[top];
            if (crosses(link & ~3, from, ray) && ray.hitSet != before) {
                return;
            }
            child = links[link];
        }
    }

    /** Tests a node's triangles where the ray crosses its plane; returns whether it has any. */
    private boolean crosses(int node, float distance, Ray ray) {
        float x = ray.x + distance * ray.dx;
        float y = ray.y + distance * ray.dy;
        float z = ray.z + distance * ray.dz;
        int end = links[node + 3];
        for (int triangle = links[node + 2]; triangle < end; triangle++) {
            int at = 6 * triangle;
            // One branch for all six sides: most triangles miss, and by no side that can be foreseen.
            int outside = sign(x - boxes[at])
                    | sign(y - boxes[at + 1])
                    | sign(z - boxes[at + 2])
                    | sign(boxes[at + 3] - x)
                    | sign(boxes[at + 4] - y)
                    | sign(boxes[at + 5] - z);
            if (outside >= 0) {
                triangles.intersect(triangle, ray);
            }
        }
        return links[node + 2] < end;
    }

    private static int sign(float room) {
        return Float.floatToRawIntBits(room + MARGIN);
    }

    private static void push(Ray ray, int top, int link, float distance) {
        if (top == ray.nodeStack.length) {
            ray.nodeStack = Arrays.copyOf(ray.nodeStack, 2 * top);
            ray.distanceStack = Arrays.copyOf(ray.distanceStack, 2 * top);
        }
        ray.nodeStack[top] = link;
        ray.distanceStack[top] = distance;
    }
}
