package org.quadkit.converters.internal.tool.check;

import com.google.common.collect.Lists;
import java.util.List;
import org.joml.Vector3d;
import org.quadkit.formats.Vec3;

/**
 * The size and place of a face.
 *
 * @param length the diagonal of its box
 */
record FaceExtent(double area, double length, Vec3 center) {
    /** In map units. Narrower than this, a face shows less than a texel across. */
    private static final double SLIVER_WIDTH = 1;

    /** There must be at least one corner. */
    static FaceExtent of(List<Vec3> corners) {
        var min = new Vector3d(Double.POSITIVE_INFINITY);
        var max = new Vector3d(Double.NEGATIVE_INFINITY);
        var sum = new Vector3d();
        var twiceArea = new Vector3d();
        Vector3d previous = vector(corners.get(corners.size() - 1));
        for (Vec3 corner : corners) {
            Vector3d at = vector(corner);
            min.min(at);
            max.max(at);
            sum.add(at);
            twiceArea.add(previous.cross(at));
            previous = at;
        }
        sum.div(corners.size());
        return new FaceExtent(
                twiceArea.length() / 2, min.distance(max), new Vec3((float) sum.x, (float) sum.y, (float) sum.z));
    }

    /** Of triangles, three corners each. */
    static FaceExtent ofTriangles(List<Vec3> corners) {
        FaceExtent all = of(corners);
        double area = Lists.partition(corners, 3).stream()
                .mapToDouble(triangle -> of(triangle).area())
                .sum();
        return new FaceExtent(area, all.length(), all.center());
    }

    /** Compilers leave such faces where brushes almost meet. */
    boolean isSliver() {
        return area <= SLIVER_WIDTH * length;
    }

    private static Vector3d vector(Vec3 value) {
        return new Vector3d(value.x(), value.y(), value.z());
    }
}
