package org.quadkit.converters.internal.tool.lightcheck;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.jspecify.annotations.Nullable;

/** Nested boxes of facets, to find those on a line. */
final class LitPolygonBvh {
    private static final int LEAF_SIZE = 4;
    private static final double MARGIN = 0.01;
    private static final double SAME_DIRECTION = 0.999;

    private final Vector3d min = new Vector3d(Double.POSITIVE_INFINITY);
    private final Vector3d max = new Vector3d(Double.NEGATIVE_INFINITY);
    private final WorkBudget effort;
    private final List<LitPolygon> facets;
    private final List<LitPolygonBvh> halves;

    /** Once {@code effort} is spent, nothing more is found. */
    LitPolygonBvh(List<LitPolygon> all, WorkBudget effort) {
        this.effort = effort;
        for (LitPolygon facet : all) {
            min.min(facet.min());
            max.max(facet.max());
        }
        if (all.size() <= LEAF_SIZE) {
            facets = List.copyOf(all);
            halves = List.of();
            return;
        }
        int axis = new Vector3d(max).sub(min).maxComponent();
        List<LitPolygon> sorted = new ArrayList<>(all);
        sorted.sort(Comparator.comparingDouble(
                facet -> facet.min().get(axis) + facet.max().get(axis)));
        int middle = all.size() / 2;
        facets = List.of();
        halves = List.of(
                new LitPolygonBvh(sorted.subList(0, middle), effort),
                new LitPolygonBvh(sorted.subList(middle, all.size()), effort));
    }

    /** The first facet that the line crosses and {@code wanted} accepts, in no particular order. */
    @Nullable
    LitPolygon any(Vector3dc from, Vector3dc to, Predicate<LitPolygon> wanted) {
        if (!effort.spend() || !touches(from, to)) {
            return null;
        }
        for (LitPolygon facet : facets) {
            if (facet.crossing(from, to) <= 1 && wanted.test(facet)) {
                return facet;
            }
        }
        for (LitPolygonBvh half : halves) {
            LitPolygon found = half.any(from, to, wanted);
            if (found != null) {
                return found;
            }
        }
        return null;
    }

    Optional<LitPolygon> nearest(Vector3dc from, Vector3dc to) {
        List<LitPolygon> crossed = new ArrayList<>();
        any(from, to, facet -> !crossed.add(facet));
        return crossed.stream().min(Comparator.comparingDouble(facet -> facet.crossing(from, to)));
    }

    /** A facet that lies at this point and faces this way. */
    @Nullable
    LitPolygon at(Vector3dc point, Vector3dc normal, Predicate<LitPolygon> wanted) {
        return any(
                new Vector3d(point).fma(0.1, normal),
                new Vector3d(point).fma(-0.1, normal),
                facet -> facet.normal().dot(normal) > SAME_DIRECTION && wanted.test(facet));
    }

    private boolean touches(Vector3dc from, Vector3dc to) {
        double enter = 0;
        double leave = 1;
        for (int axis = 0; axis < 3; axis++) {
            double way = to.get(axis) - from.get(axis);
            double low = (min.get(axis) - MARGIN - from.get(axis)) / way;
            double high = (max.get(axis) + MARGIN - from.get(axis)) / way;
            enter = Math.max(enter, Math.min(low, high));
            leave = Math.min(leave, Math.max(low, high));
        }
        return !(enter > leave);
    }
}
