package org.quadkit.converters.demo.builder;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** A box along the axes. */
public record Box(Vec min, Vec max) {
    /** The box with these ranges of x, y and z. */
    public static Box of(double x0, double x1, double y0, double y1, double z0, double z1) {
        return between(new Vec(x0, y0, z0), new Vec(x1, y1, z1));
    }

    public static Box between(Vec a, Vec b) {
        return new Box(
                new Vec(Math.min(a.x(), b.x()), Math.min(a.y(), b.y()), Math.min(a.z(), b.z())),
                new Vec(Math.max(a.x(), b.x()), Math.max(a.y(), b.y()), Math.max(a.z(), b.z())));
    }

    static Box around(Stream<Vec> points) {
        return points.map(point -> new Box(point, point)).reduce(Box::union).orElseThrow();
    }

    Box union(Box other) {
        return new Box(between(min, other.min).min, between(max, other.max).max);
    }

    public Box grown(double margin) {
        return new Box(min.plus(Vec.ONE, -margin), max.plus(Vec.ONE, margin));
    }

    /** The same plan, wider by a margin all round, between two other heights. */
    public Box course(double margin, double bottom, double top) {
        Box wider = grown(margin);
        return new Box(wider.min.with(2, bottom), wider.max.with(2, top));
    }

    public Vec centre() {
        return min.mix(max, 0.5);
    }

    Vec size() {
        return max.minus(min);
    }

    /** Whether the two share some volume; touching is not enough. */
    boolean overlaps(Box other) {
        return min.minus(other.max).largest() < 0 && other.min.minus(max).largest() < 0;
    }

    Box below(int axis, double at) {
        return new Box(min, max.with(axis, at));
    }

    Box above(int axis, double at) {
        return new Box(min.with(axis, at), max);
    }

    /** What is left, in at most six parts, when the hole is cut out. */
    List<Box> without(Box hole) {
        if (!overlaps(hole)) {
            return List.of(this);
        }
        List<Box> parts = new ArrayList<>();
        Box rest = this;
        for (int axis = 2; axis >= 0; axis--) {
            if (rest.min.get(axis) < hole.min.get(axis)) {
                parts.add(rest.below(axis, hole.min.get(axis)));
                rest = rest.above(axis, hole.min.get(axis));
            }
            if (rest.max.get(axis) > hole.max.get(axis)) {
                parts.add(rest.above(axis, hole.max.get(axis)));
                rest = rest.below(axis, hole.max.get(axis));
            }
        }
        return parts;
    }
}
