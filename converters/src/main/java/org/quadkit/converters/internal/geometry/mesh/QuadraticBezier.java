package org.quadkit.converters.internal.geometry.mesh;

import java.util.function.Predicate;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/** A quadratic Bezier curve. */
record QuadraticBezier(Vector3dc start, Vector3dc control, Vector3dc end) {
    private static final int COARSE_STEPS = 8;
    private static final int REFINEMENTS = 24;

    /** The curve that passes {@code middle} half way. */
    static QuadraticBezier through(Vector3dc start, Vector3dc middle, Vector3dc end) {
        return new QuadraticBezier(
                start, new Vector3d(middle).mul(2).fma(-0.5, start).fma(-0.5, end), end);
    }

    Vector3d at(double t) {
        return new Vector3d(start).lerp(control, t).lerp(new Vector3d(control).lerp(end, t), t);
    }

    QuadraticBezier firstHalf() {
        return new QuadraticBezier(start, new Vector3d(start).lerp(control, 0.5), at(0.5));
    }

    QuadraticBezier secondHalf() {
        return new QuadraticBezier(at(0.5), new Vector3d(control).lerp(end, 0.5), end);
    }

    /** How far the middle lies from the line through the ends. */
    double deviation() {
        Vector3d chord = new Vector3d(end).sub(start);
        Vector3d middle = at(0.5).sub(start);
        return chord.lengthSquared() == 0
                ? middle.length()
                : middle.cross(chord).length() / chord.length();
    }

    /** A quick test: false for most points that are farther than {@code margin} from the curve, and true for all others. */
    Predicate<Vector3dc> neighborhood(double margin) {
        Vector3d along = new Vector3d(end).sub(start);
        Vector3d normal = new Vector3d(control).sub(start).cross(along);
        double aside = (deviation() + margin) * along.length();
        // The normal of a straight curve is mere rounding, and may point anywhere.
        double above = margin * normal.length() + 1e-9 * along.length() * along.lengthSquared();
        return point -> {
            Vector3d offset = new Vector3d(point).sub(start);
            return Math.abs(offset.dot(normal)) <= above && offset.cross(along).length() <= aside;
        };
    }

    /** The parameter at which the curve comes nearest to {@code point}. */
    double nearest(Vector3dc point) {
        double best = 0.5;
        double least = at(best).distanceSquared(point);
        double step = 1.0 / COARSE_STEPS;
        for (int round = 0; round < REFINEMENTS; round++, step /= 2) {
            int reach = round == 0 ? COARSE_STEPS / 2 : 1;
            double centre = best;
            for (int i = -reach; i <= reach; i++) {
                double t = Math.max(0, Math.min(1, centre + i * step));
                double distance = at(t).distanceSquared(point);
                if (distance < least) {
                    least = distance;
                    best = t;
                }
            }
        }
        return best;
    }
}
