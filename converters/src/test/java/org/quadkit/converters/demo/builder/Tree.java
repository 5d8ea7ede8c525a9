package org.quadkit.converters.demo.builder;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** A partition of space by the sides of solid boxes, down to leaves that are wholly solid or wholly open. */
sealed interface Tree {
    Box box();

    record Leaf(Box box, boolean solid) implements Tree {}

    record Node(Box box, int axis, double at, Tree front, Tree back) implements Tree {}

    default boolean isSolidAt(Vec point) {
        return this instanceof Node node
                ? (point.get(node.axis) >= node.at ? node.front : node.back).isSolidAt(point)
                : ((Leaf) this).solid;
    }

    static Tree of(Box space, List<Box> solids) {
        List<Box> inside = solids.stream().filter(space::overlaps).toList();
        if (inside.isEmpty()
                || inside.stream().anyMatch(solid -> space.without(solid).isEmpty())) {
            return new Leaf(space, !inside.isEmpty());
        }
        record Cut(int axis, double at, double worth) {}
        Cut cut = Stream.of(0, 1, 2)
                .flatMap(axis -> inside.stream()
                        .flatMap(solid ->
                                Stream.of(solid.min().get(axis), solid.max().get(axis)))
                        .distinct()
                        .filter(at ->
                                at > space.min().get(axis) && at < space.max().get(axis))
                        .map(at -> new Cut(axis, at, worth(space, inside, axis, at))))
                .max(Comparator.comparingDouble(Cut::worth))
                .orElseThrow();
        return new Node(
                space,
                cut.axis(),
                cut.at(),
                of(space.above(cut.axis(), cut.at()), inside),
                of(space.below(cut.axis(), cut.at()), inside));
    }

    /** A good plane lies on many sides, cuts few boxes and leaves about as many on either hand. */
    private static double worth(Box space, List<Box> solids, int axis, double at) {
        double worth = 0;
        int balance = 0;
        for (Box solid : solids) {
            double low = solid.min().get(axis);
            double high = solid.max().get(axis);
            worth += low == at || high == at ? 2 : low < at && high > at ? -2 : 0;
            balance += low >= at ? 1 : high <= at ? -1 : 0;
        }
        return worth - 0.25 * Math.abs(balance) + space.size().get(axis) * 1e-4;
    }
}
