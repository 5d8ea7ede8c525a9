package org.quadkit.converters.demo.builder;

import com.google.common.collect.Lists;
import java.util.List;

/** A flat surface of convex pieces, each clockwise from the front. */
public record Face(Shader shader, Vec normal, List<List<Corner>> pieces) {
    /** A face whose texture is aligned to the world, so that it runs on into its neighbours. */
    public static Face tiled(Shader shader, Vec normal, List<List<Vec>> polygons) {
        Vec s = normal.right().times(1 / shader.repeat());
        Vec t = normal.down().times(1 / shader.repeat());
        return new Face(
                shader,
                normal,
                polygons.stream()
                        .map(polygon -> clockwise(polygon, normal).stream()
                                .map(point -> new Corner(point, point.dot(s), point.dot(t)))
                                .toList())
                        .toList());
    }

    /** An upright rectangle that shows its picture once, hanging from the middle of its top edge. */
    public static Face panel(Shader shader, Vec normal, Vec top, double width, double height) {
        Vec left = top.plus(normal.right(), -width / 2);
        Vec right = top.plus(normal.right(), width / 2);
        return new Face(
                shader,
                normal,
                List.of(List.of(
                        new Corner(left, 0, 0),
                        new Corner(right, 1, 0),
                        new Corner(right.plus(Vec.Z, -height), 1, 1),
                        new Corner(left.plus(Vec.Z, -height), 0, 1))));
    }

    private static List<Vec> clockwise(List<Vec> polygon, Vec normal) {
        Vec turn = polygon.get(1).minus(polygon.get(0)).cross(polygon.get(2).minus(polygon.get(0)));
        return turn.dot(normal) < 0 ? polygon : Lists.reverse(polygon);
    }

    List<Vec> points() {
        return pieces.stream().flatMap(List::stream).map(Corner::position).toList();
    }

    Box bounds() {
        return Box.around(points().stream());
    }

    double distance() {
        return pieces.get(0).get(0).position().dot(normal);
    }
}
