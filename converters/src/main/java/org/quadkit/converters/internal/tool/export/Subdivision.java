package org.quadkit.converters.internal.tool.export;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.joml.Vector2f;
import org.joml.Vector3fc;
import org.jspecify.annotations.Nullable;

/**
 * Halves triangles until vertex colours can follow their lightmaps. An edge is halved in every triangle that has it, so
 * no crack opens.
 */
final class Subdivision {
    /** How far the light may stray, from 0 to 1: a part that is fixed, and a share of the light. */
    private static final float MIN_TOLERANCE = 0.015f;

    private static final float RELATIVE_TOLERANCE = 0.06f;
    private static final float SHORTEST_IN_SAMPLES = 1.25f;
    private static final float SHORTEST_IN_UNITS = 2;
    private static final int MAX_PROBES_A_SIDE = 24;
    private static final int MAX_EDGES = 600_000;
    private static final int DEEPEST = 32;

    private final Set<Long> halved = new HashSet<>();
    private float slack = 1;

    /** Triangles, and the lightmap on them if they have one. */
    record Patch(List<Triangle> triangles, LightAtlas.@Nullable Tile tile) {}

    /** A map that would need too many triangles gets coarser light throughout. */
    Subdivision(Collection<Patch> patches) {
        while (!survey(patches)) {
            halved.clear();
            slack *= 2;
        }
    }

    List<Triangle> divide(Patch patch) {
        List<Triangle> pieces = new ArrayList<>();
        patch.triangles.forEach(triangle -> divide(triangle, patch.tile, 0, pieces));
        return pieces;
    }

    private boolean survey(Collection<Patch> patches) {
        for (Patch patch : patches) {
            LightAtlas.Tile tile = patch.tile;
            if (tile != null) {
                patch.triangles.forEach(triangle -> survey(triangle, tile, 0));
            }
        }
        return halved.size() < MAX_EDGES;
    }

    private void survey(Triangle triangle, LightAtlas.Tile tile, int depth) {
        Triangle longest = Collections.max(triangle.turns(), Comparator.comparingDouble(Triangle::firstEdge));
        if (depth < DEEPEST
                && halved.size() < MAX_EDGES
                && longest.firstEdge() > SHORTEST_IN_UNITS
                && strays(longest, tile)) {
            halved.add(firstEdge(longest));
            halves(longest, tile).forEach(half -> survey(half, tile, depth + 1));
        }
    }

    private void divide(Triangle triangle, LightAtlas.@Nullable Tile tile, int depth, List<Triangle> pieces) {
        Triangle longest = null;
        for (Triangle turn : triangle.turns()) {
            if (turn.firstEdge() == 0) {
                return;
            }
            if ((longest == null || turn.firstEdge() > longest.firstEdge()) && halved.contains(firstEdge(turn))) {
                longest = turn;
            }
        }
        // A triangle without area only joins edges that lie in one line, and its halves could go on for ever.
        if (longest == null || depth >= 2 * DEEPEST || triangle.area() == 0) {
            pieces.add(triangle);
        } else {
            halves(longest, tile).forEach(half -> divide(half, tile, depth + 1, pieces));
        }
    }

    private static List<Triangle> halves(Triangle whole, LightAtlas.@Nullable Tile tile) {
        ExportVertex middle = whole.a().halfwayTo(whole.b());
        if (tile != null) {
            middle = middle.withLight(tile.lightAt(tile.grid(middle)));
        }
        return List.of(new Triangle(whole.a(), middle, whole.c()), new Triangle(middle, whole.b(), whole.c()));
    }

    private boolean strays(Triangle triangle, LightAtlas.Tile tile) {
        Vector2f origin = tile.grid(triangle.a());
        Vector2f toB = tile.grid(triangle.b()).sub(origin);
        Vector2f toC = tile.grid(triangle.c()).sub(origin);
        float length = Math.max(toB.distance(toC), Math.max(toB.length(), toC.length()));
        if (length <= SHORTEST_IN_SAMPLES || triangle.area() < 1) {
            return false;
        }
        int steps = (int) Math.min(MAX_PROBES_A_SIDE, Math.ceil(length) + 1);
        for (int i = 0; i <= steps; i++) {
            for (int j = 0; i + j <= steps; j++) {
                float b = (float) i / steps;
                float c = (float) j / steps;
                if (strays(
                        triangle,
                        b,
                        c,
                        tile.lightAt(new Vector2f(origin).fma(b, toB).fma(c, toC)))) {
                    return true;
                }
            }
        }
        return false;
    }

    /** A viewer interpolates linear colours, which are near the squares of these. */
    private boolean strays(Triangle triangle, float b, float c, Vector3fc wanted) {
        for (int channel = 0; channel < 3; channel++) {
            float atA = triangle.a().light().get(channel);
            float atB = triangle.b().light().get(channel);
            float atC = triangle.c().light().get(channel);
            double shown = Math.sqrt(Math.max(0, (1 - b - c) * atA * atA + b * atB * atB + c * atC * atC));
            if (Math.abs(shown - wanted.get(channel))
                    > slack * (MIN_TOLERANCE + RELATIVE_TOLERANCE * wanted.get(channel))) {
                return true;
            }
        }
        return false;
    }

    /** The same in either direction. Two edges with one number would cost only a needless cut. */
    private static long firstEdge(Triangle triangle) {
        return number(triangle.a().position()) + number(triangle.b().position());
    }

    private static long number(Vector3fc point) {
        long number = 0;
        for (int axis = 0; axis < 3; axis++) {
            // Adding 0 turns -0 into +0.
            number = (number + Float.floatToIntBits(point.get(axis) + 0f) + 1) * 0x9e3779b97f4a7c15L;
            number ^= number >>> 29;
        }
        return number;
    }
}
