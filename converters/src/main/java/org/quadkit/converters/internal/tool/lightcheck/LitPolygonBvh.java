package org.quadkit.converters.internal.tool.lightcheck;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.jspecify.annotations.Nullable;
import org.quadkit.converters.internal.geometry.bvh.Boxes;
import org.quadkit.converters.internal.geometry.bvh.Bvh;
import org.quadkit.converters.internal.geometry.bvh.MedianSplit;
import org.quadkit.converters.internal.geometry.bvh.WorkBudget;
import org.quadkit.converters.internal.scene.Bounds;

/** Segment queries over lit polygons. Of several equal answers, the first in the BVH's order wins. */
final class LitPolygonBvh {
    private static final int LEAF_SIZE = 4;
    private static final double SAME_DIRECTION = 0.999;

    private final List<LitPolygon> polygons;
    private final Bvh bvh;
    private final WorkBudget budget;

    /** Once {@code budget} is spent, nothing more is found. */
    LitPolygonBvh(List<LitPolygon> polygons, WorkBudget budget) {
        this.polygons = List.copyOf(polygons);
        this.budget = budget;
        bvh = Bvh.byMedian(Boxes.of(polygons, LitPolygonBvh::bounds), MedianSplit.CENTROID, LEAF_SIZE, Bvh.RAY_PADDING);
    }

    private static Bounds bounds(LitPolygon polygon) {
        Vector3dc min = polygon.min();
        Vector3dc max = polygon.max();
        return new Bounds(
                (float) min.x(), (float) min.y(), (float) min.z(), (float) max.x(), (float) max.y(), (float) max.z());
    }

    /** A polygon that the segment crosses and {@code wanted} accepts; not always the nearest. */
    @Nullable
    LitPolygon any(Vector3dc from, Vector3dc to, Predicate<LitPolygon> wanted) {
        int found = bvh.findOnSegment(
                from, to, budget, i -> polygons.get(i).crossing(from, to) <= 1 && wanted.test(polygons.get(i)));
        return found == Bvh.NONE ? null : polygons.get(found);
    }

    Optional<LitPolygon> nearest(Vector3dc from, Vector3dc to) {
        List<LitPolygon> crossed = new ArrayList<>();
        any(from, to, polygon -> !crossed.add(polygon));
        return crossed.stream().min(Comparator.comparingDouble(polygon -> polygon.crossing(from, to)));
    }

    /** A polygon that lies at this point and faces this way. */
    @Nullable
    LitPolygon at(Vector3dc point, Vector3dc normal, Predicate<LitPolygon> wanted) {
        return any(
                new Vector3d(point).fma(0.1, normal),
                new Vector3d(point).fma(-0.1, normal),
                polygon -> polygon.normal().dot(normal) > SAME_DIRECTION && wanted.test(polygon));
    }
}
