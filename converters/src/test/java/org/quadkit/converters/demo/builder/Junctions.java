package org.quadkit.converters.demo.builder;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Gives an edge a corner wherever another face has one on it, since a rasterizer leaves cracks at a T-junction. */
final class Junctions {
    private static final double TOLERANCE = 1e-3;

    private Junctions() {}

    static List<Face> mend(List<Face> faces) {
        List<Vec> points = faces.stream()
                .flatMap(face -> face.points().stream())
                .distinct()
                .toList();
        return faces.stream().map(face -> mend(face, points)).toList();
    }

    private static Face mend(Face face, List<Vec> points) {
        Box reach = face.bounds().grown(TOLERANCE);
        List<Vec> near =
                points.stream().filter(p -> reach.overlaps(new Box(p, p))).toList();
        return new Face(
                face.shader(),
                face.normal(),
                face.pieces().stream().map(piece -> mendPiece(piece, near)).toList());
    }

    private static List<Corner> mendPiece(List<Corner> piece, List<Vec> points) {
        List<Corner> mended = new ArrayList<>();
        for (int i = 0; i < piece.size(); i++) {
            Corner from = piece.get(i);
            mended.add(from);
            mended.addAll(cornersWithin(from, piece.get((i + 1) % piece.size()), points));
        }
        return mended;
    }

    private static List<Corner> cornersWithin(Corner from, Corner to, List<Vec> points) {
        Vec edge = to.position().minus(from.position());
        List<Corner> found = new ArrayList<>();
        for (Vec point : points) {
            double share = point.minus(from.position()).dot(edge) / edge.dot(edge);
            Corner foot = from.mix(to, share);
            if (share > 1e-6 && share < 1 - 1e-6 && foot.position().minus(point).length() < TOLERANCE) {
                found.add(new Corner(point, foot.s(), foot.t(), foot.alpha()));
            }
        }
        found.sort(Comparator.comparingDouble(corner -> corner.position().dot(edge)));
        return found;
    }
}
