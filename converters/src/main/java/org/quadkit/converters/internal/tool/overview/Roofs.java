package org.quadkit.converters.internal.tool.overview;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.joml.Vector3f;
import org.quadkit.converters.internal.tool.lightcheck.GridCell;
import org.quadkit.converters.internal.tool.lightcheck.ReachablePositions;

/** Tells roofs from floors: a roof is over the head of the highest player who can get below or onto it. */
final class Roofs {
    /** So much of a polygon must cover a player, so that a cliff that overhangs a little stays. */
    private static final double MIN_COVER = 0.25;

    /** An area that is cover enough, however large the polygon. */
    private static final double SMALL_ROOM = 128 * 128;

    private static final int MAX_STEPS = 24;

    private final Map<GridCell, Double> highestEyes = new HashMap<>();

    Roofs(List<Vector3dc> eyes) {
        eyes.forEach(eye -> highestEyes.merge(column(eye.x(), eye.y()), eye.z(), Math::max));
    }

    /** Whether the convex polygon with these corners is one. */
    boolean include(List<Vector3f> corners) {
        double whole = 0;
        double covering = 0;
        double trodden = 0;
        Vector3f first = corners.get(0);
        for (int i = 2; i < corners.size(); i++) {
            Vector3f along = corners.get(i - 1).sub(first, new Vector3f());
            Vector3f across = corners.get(i).sub(first, new Vector3f());
            int steps = (int)
                    Math.min(MAX_STEPS, 1 + Math.max(along.length(), across.length()) / ReachablePositions.SPACING);
            double share = along.cross(across, new Vector3f()).length() / (steps * (steps + 1.0));
            for (int row = 0; row < steps; row++) {
                for (int step = 0; row + step < steps; step++) {
                    Vector3f point = new Vector3f(first)
                            .fma((row + 1 / 3f) / steps, along)
                            .fma((step + 1 / 3f) / steps, across);
                    Double eye = highestEyes.get(column(point.x, point.y));
                    whole += share;
                    if (eye != null && eye < point.z) {
                        covering += share;
                    } else if (eye != null) {
                        trodden += share;
                    }
                }
            }
        }
        return covering > Math.max(trodden, Math.min(MIN_COVER * whole, SMALL_ROOM));
    }

    private static GridCell column(double x, double y) {
        return GridCell.of(new Vector3d(x, y, 0), ReachablePositions.SPACING);
    }
}
