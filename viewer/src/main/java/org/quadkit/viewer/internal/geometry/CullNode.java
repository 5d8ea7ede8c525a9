package org.quadkit.viewer.internal.geometry;

import java.util.ArrayList;
import java.util.List;
import org.joml.Vector3dc;
import org.jspecify.annotations.Nullable;
import org.quadkit.converters.internal.scene.Material;
import org.quadkit.converters.internal.scene.Plane;

/** A node or leaf of a {@link CullTree}, with a box around all that is drawn at or below it. */
final class CullNode extends CullBox {
    /** A leaf's: no eye is in front of it or behind it. */
    static final Plane NO_PLANE = new Plane(0, 0, 0, 0);

    private static final Face[] NO_FACES = {};

    /** A fixed surface. */
    static final class Face extends CullBox {
        final int number;
        final Shape shape;
        /** Those from which its node shows it. */
        final int[] clusters;

        Face(int number, Shape shape, int[] clusters, boolean inExactOrder) {
            super(shape.box.bounds(), Coverage.Occlusion.of(shape.isOpaque(), shape.material(), inExactOrder));
            this.number = number;
            this.shape = shape;
            this.clusters = clusters;
        }
    }

    final @Nullable CullNode front;
    final @Nullable CullNode back;

    /**
     * With {@code lastCluster}, a range that holds each cluster that lists any of it. Compilers number clusters in the
     * tree's order, so it holds few others.
     */
    final int firstCluster;

    final int lastCluster;

    private final float normalX;
    private final float normalY;
    private final float normalZ;
    private final float distance;
    private final Face[] faces;
    private final Face[] seenFromFront;
    private final Face[] seenFromBack;

    private CullNode(CullBox box, Plane plane, @Nullable CullNode front, @Nullable CullNode back, List<Face> own) {
        super(box.bounds(), box.occlusion);
        normalX = plane.x();
        normalY = plane.y();
        normalZ = plane.z();
        distance = plane.distance();
        this.front = front;
        this.back = back;
        faces = own.toArray(NO_FACES);
        seenFromFront = seenFrom(1);
        seenFromBack = seenFrom(-1);
        int first = Math.min(
                front == null ? Integer.MAX_VALUE : front.firstCluster,
                back == null ? Integer.MAX_VALUE : back.firstCluster);
        int last = Math.max(front == null ? 0 : front.lastCluster, back == null ? 0 : back.lastCluster);
        for (Face face : faces) {
            for (int cluster : face.clusters) {
                first = Math.min(first, cluster);
                last = Math.max(last, cluster);
            }
        }
        firstCluster = first;
        lastCluster = last;
    }

    /** Null if there is nothing to draw, and an only child in the place of a node that adds nothing to it. */
    static @Nullable CullNode of(Plane plane, @Nullable CullNode front, @Nullable CullNode back, List<Face> faces) {
        if (faces.isEmpty() && (front == null || back == null)) {
            return front == null ? back : front;
        }
        List<CullBox> parts = new ArrayList<>(faces);
        if (front != null) {
            parts.add(front);
        }
        if (back != null) {
            parts.add(back);
        }
        return new CullNode(around(parts), plane, front, back, faces);
    }

    double heightOf(Vector3dc point) {
        return normalX * point.x() + normalY * point.y() + normalZ * point.z() - distance;
    }

    /** Its own faces, without most of those that turn their backs to an eye at that height. */
    Face[] facesSeenFrom(double height) {
        return height > Shape.BACK_MARGIN ? seenFromFront : height < -Shape.BACK_MARGIN ? seenFromBack : faces;
    }

    private Face[] seenFrom(int side) {
        List<Face> seen = new ArrayList<>(faces.length);
        for (Face face : faces) {
            Plane own = face.shape.sides == Material.Sides.FRONT ? face.shape.plane : null;
            if (own == null || side * (own.x() * normalX + own.y() * normalY + own.z() * normalZ) > -0.999) {
                seen.add(face);
            }
        }
        return seen.size() == faces.length ? faces : seen.toArray(NO_FACES);
    }
}
