package org.quadkit.converters.internal.geometry.mesh;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.joml.Vector3dc;

/** Finds the points in a box: a k-d tree, kept as a list with each subtree's median in its middle. */
final class KdTree {
    private final List<Vector3dc> points;

    KdTree(List<? extends Vector3dc> points) {
        this.points = new ArrayList<>(points);
        arrange(0, points.size(), 0);
    }

    /** At most {@code limit} of the points from {@code low} to {@code high}. */
    List<Vector3dc> within(Vector3dc low, Vector3dc high, int limit) {
        var query = new Query(low, high, limit, new ArrayList<>());
        search(0, points.size(), 0, query);
        return query.found;
    }

    private record Query(Vector3dc low, Vector3dc high, int limit, List<Vector3dc> found) {
        boolean holds(Vector3dc point) {
            for (int axis = 0; axis < 3; axis++) {
                if (point.get(axis) < low.get(axis) || point.get(axis) > high.get(axis)) {
                    return false;
                }
            }
            return true;
        }
    }

    private void arrange(int from, int to, int axis) {
        if (to - from > 1) {
            points.subList(from, to).sort(Comparator.comparingDouble(point -> point.get(axis)));
            int middle = (from + to) >>> 1;
            arrange(from, middle, (axis + 1) % 3);
            arrange(middle + 1, to, (axis + 1) % 3);
        }
    }

    private void search(int from, int to, int axis, Query query) {
        if (from >= to || query.found.size() >= query.limit) {
            return;
        }
        int middle = (from + to) >>> 1;
        Vector3dc point = points.get(middle);
        if (query.holds(point)) {
            query.found.add(point);
        }
        if (query.low.get(axis) <= point.get(axis)) {
            search(from, middle, (axis + 1) % 3, query);
        }
        if (query.high.get(axis) >= point.get(axis)) {
            search(middle + 1, to, (axis + 1) % 3, query);
        }
    }
}
