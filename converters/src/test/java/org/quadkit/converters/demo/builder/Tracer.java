package org.quadkit.converters.demo.builder;

import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds what a ray hits among the lit surfaces, through a hierarchy of boxes. */
final class Tracer {
    private static final int LEAF_SIZE = 4;

    /** @param u the weight of the triangle's second vertex, as {@code v} is of its third */
    record Hit(Triangle triangle, double distance, double u, double v, boolean front) {
        Surface surface() {
            return triangle.surface;
        }

        Vec sample() {
            return triangle.a
                    .sample()
                    .times(1 - u - v)
                    .plus(triangle.b.sample(), u)
                    .plus(triangle.c.sample(), v);
        }
    }

    record Triangle(Surface surface, Surface.Vertex a, Surface.Vertex b, Surface.Vertex c, Vec ab, Vec ac, Box box) {
        static Triangle of(Surface surface, List<Surface.Vertex> three) {
            List<Vec> points = three.stream().map(v -> v.corner().position()).toList();
            Vec ab = points.get(1).minus(points.get(0));
            Vec ac = points.get(2).minus(points.get(0));
            return new Triangle(surface, three.get(0), three.get(1), three.get(2), ab, ac, Box.around(points.stream()));
        }

        @Nullable
        Hit hit(Vec origin, Vec direction, double limit) {
            Vec p = direction.cross(ac);
            double inverse = 1 / ab.dot(p);
            Vec offset = origin.minus(a.corner().position());
            double u = offset.dot(p) * inverse;
            if (!(u >= 0 && u <= 1)) {
                return null;
            }
            Vec q = offset.cross(ab);
            double v = direction.dot(q) * inverse;
            double distance = ac.dot(q) * inverse;
            boolean within = v >= 0 && u + v <= 1 && distance > 0 && distance < limit;
            return within && covers(u, v) ? new Hit(this, distance, u, v, inverse < 0) : null;
        }

        private boolean covers(double u, double v) {
            if (surface.shader().kind() != Shader.Kind.CUTOUT) {
                return true;
            }
            BufferedImage picture = surface.shader().picture().get();
            double s = a.corner().s() * (1 - u - v)
                    + b.corner().s() * u
                    + c.corner().s() * v;
            double t = a.corner().t() * (1 - u - v)
                    + b.corner().t() * u
                    + c.corner().t() * v;
            int x = Math.floorMod((int) Math.floor(s * picture.getWidth()), picture.getWidth());
            int y = Math.floorMod((int) Math.floor(t * picture.getHeight()), picture.getHeight());
            return picture.getRGB(x, y) >>> 24 >= 128;
        }
    }

    /** Nodes lie in depth-first order; a ray that misses one skips {@code size} nodes. */
    private record Node(Box box, int size, List<Triangle> triangles) {}

    private final Node[] nodes;

    Tracer(List<Surface> surfaces) {
        List<Triangle> triangles = new ArrayList<>();
        for (Surface surface : surfaces) {
            List<Surface.Vertex> mesh = surface.tessellated();
            for (int i = 0; i < mesh.size(); i += 3) {
                triangles.add(Triangle.of(surface, mesh.subList(i, i + 3)));
            }
        }
        nodes = triangles.isEmpty() ? new Node[0] : build(triangles).toArray(Node[]::new);
    }

    private static List<Node> build(List<Triangle> triangles) {
        Box box = triangles.stream().map(Triangle::box).reduce(Box::union).orElseThrow();
        if (triangles.size() <= LEAF_SIZE) {
            return List.of(new Node(box.grown(0.01), 1, List.copyOf(triangles)));
        }
        Split split = List.of(0, 1, 2).stream()
                .map(axis -> cheapestSplit(triangles, axis))
                .min(Comparator.comparingDouble(Split::cost))
                .orElseThrow();
        List<Node> below = new ArrayList<>(build(split.sorted.subList(0, split.at)));
        below.addAll(build(split.sorted.subList(split.at, triangles.size())));
        below.add(0, new Node(box.grown(0.01), below.size() + 1, List.of()));
        return below;
    }

    private record Split(List<Triangle> sorted, int at, double cost) {}

    /** A side costs its triangles times its area, which is how often rays meet it. */
    private static Split cheapestSplit(List<Triangle> triangles, int axis) {
        List<Triangle> sorted = new ArrayList<>(triangles);
        sorted.sort(Comparator.comparingDouble(triangle -> triangle.box.centre().get(axis)));
        int count = sorted.size();
        double[] costs = new double[count];
        Box first = sorted.get(0).box;
        Box last = sorted.get(count - 1).box;
        for (int taken = 1; taken < count; taken++) {
            costs[taken] += taken * area(first);
            costs[count - taken] += taken * area(last);
            first = first.union(sorted.get(taken).box);
            last = last.union(sorted.get(count - 1 - taken).box);
        }
        int best = count / 2;
        for (int at = 1; at < count; at++) {
            best = costs[at] < costs[best] ? at : best;
        }
        return new Split(sorted, best, costs[best]);
    }

    private static double area(Box box) {
        Vec size = box.size();
        return size.x() * size.y() + size.y() * size.z() + size.z() * size.x();
    }

    /** The nearest hit closer than the limit. */
    @Nullable
    Hit trace(Vec origin, Vec direction, double limit) {
        Vec inverse = new Vec(1 / direction.x(), 1 / direction.y(), 1 / direction.z());
        Hit nearest = null;
        double reach = limit;
        for (int i = 0; i < nodes.length; ) {
            Node node = nodes[i];
            if (!meets(node.box, origin, inverse, reach)) {
                i += node.size;
                continue;
            }
            for (int k = 0; k < node.triangles.size(); k++) {
                Hit hit = node.triangles.get(k).hit(origin, direction, reach);
                if (hit != null) {
                    nearest = hit;
                    reach = hit.distance;
                }
            }
            i++;
        }
        return nearest;
    }

    private static boolean meets(Box box, Vec origin, Vec inverse, double reach) {
        double enter = 0;
        double leave = reach;
        for (int axis = 0; axis < 3; axis++) {
            double scale = inverse.get(axis);
            double in = ((scale > 0 ? box.min() : box.max()).get(axis) - origin.get(axis)) * scale;
            double out = ((scale > 0 ? box.max() : box.min()).get(axis) - origin.get(axis)) * scale;
            enter = in > enter ? in : enter;
            leave = out < leave ? out : leave;
        }
        return enter <= leave;
    }
}
