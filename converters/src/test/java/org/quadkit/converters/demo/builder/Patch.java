package org.quadkit.converters.demo.builder;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;

/**
 * A grid of quadratic Bezier patches. With rows running right and following each other upward, one sees its front.
 *
 * @param controls row by row; width and height are odd
 */
public record Patch(Shader shader, int width, List<Corner> controls) {
    private static final double NUDGE = 1e-3;

    int height() {
        return controls.size() / width;
    }

    /** The point at these shares of the width and height. */
    Corner at(double u, double v) {
        return curve(height(), v, row -> curve(width, u, column -> controls.get(row * width + column)));
    }

    Vec normal(double u, double v) {
        // Just inside the edge, because a row may shrink to a point there.
        double safeU = Math.max(2 * NUDGE, Math.min(1 - 2 * NUDGE, u));
        double safeV = Math.max(2 * NUDGE, Math.min(1 - 2 * NUDGE, v));
        Vec along = position(safeU + NUDGE, safeV).minus(position(safeU - NUDGE, safeV));
        Vec across = position(safeU, safeV + NUDGE).minus(position(safeU, safeV - NUDGE));
        return along.cross(across).normalized();
    }

    Vec position(double u, double v) {
        return at(u, v).position();
    }

    private static Corner curve(int count, double share, IntFunction<Corner> control) {
        int spans = count / 2;
        int span = Math.min(spans - 1, (int) (share * spans));
        double t = share * spans - span;
        Corner middle = control.apply(2 * span + 1);
        return control.apply(2 * span).mix(middle, t).mix(middle.mix(control.apply(2 * span + 2), t), t);
    }

    /**
     * Turns outlines about an axis, anticlockwise from the direction {@code start}.
     *
     * @param spans Bezier spans in the sweep; six make a circle to within one per cent
     */
    public record Lathe(Vec origin, Vec axis, Vec start, double radians, int spans) {
        public static Lathe upright(Vec origin, int spans) {
            return new Lathe(origin, Vec.Z, Vec.X, 2 * Math.PI, spans);
        }

        /**
         * The surface that one outline sweeps.
         *
         * @param repeats of the picture along the sweep
         * @param outline control points as pairs of radius and height; one that rises faces away from the axis
         */
        public Patch turn(Shader shader, double repeats, double... outline) {
            List<Corner> controls = new ArrayList<>();
            double t = 0;
            for (int i = 0; i < outline.length; i += 2) {
                if (i > 0) {
                    t -= StrictMath.hypot(outline[i] - outline[i - 2], outline[i + 1] - outline[i - 1]);
                }
                for (int step = 0; step <= 2 * spans; step++) {
                    Vec point = origin.plus(axis, outline[i + 1]).plus(spoke(step), outline[i]);
                    controls.add(new Corner(point, repeats * step / (2 * spans), t / shader.repeat()));
                }
            }
            return new Patch(shader, 2 * spans + 1, controls);
        }

        private Vec spoke(int step) {
            double half = radians / (2 * spans);
            double reach = step % 2 == 0 ? 1 : 1 / StrictMath.cos(half);
            // Rounded, so that a full turn ends exactly where it began.
            return start.times(Math.rint(4096 * reach * StrictMath.cos(step * half)) / 4096)
                    .plus(axis.cross(start), Math.rint(4096 * reach * StrictMath.sin(step * half)) / 4096);
        }
    }
}
