package org.quadkit.converters.internal.tool.lightcheck;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.quadkit.converters.internal.geometry.bvh.WorkBudget;
import org.quadkit.converters.internal.scene.World;
import org.quadkit.converters.internal.scene.WorldState;

/** A map's faces, and the light on them at the points of a grid. */
final class LitFaces {
    private static final double FINEST_STEP = 16;
    private static final double MAX_SPOTS = 2e6;
    private static final double MIN_SEAM_STEPS = 2;

    private final List<LitPolygon> lit;
    private final LitPolygonBvh litTree;
    private final LitPolygonBvh walls;
    private final LitPolygonBvh liquids;
    private final List<LightSample> spots = new ArrayList<>();
    private final double step;

    LitFaces(World world, WorkBudget effort) {
        List<LitPolygon> all = facets(world);
        lit = all.stream().filter(LitPolygon::isLit).toList();
        litTree = new LitPolygonBvh(lit, effort);
        walls = new LitPolygonBvh(
                all.stream()
                        .filter(facet -> facet.isFixed() && facet.isOpaque())
                        .toList(),
                effort);
        liquids = new LitPolygonBvh(all.stream().filter(LitPolygon::isLiquid).toList(), effort);
        step = stepFor(lit);
        for (LitPolygon facet : lit) {
            facet.spots(step, spot -> {
                if (!isSolid(world, spot.lifted())) {
                    spots.add(spot);
                }
            });
        }
    }

    static boolean isSolid(World world, Vector3dc point) {
        return world.visibility().leafAt(point.x(), point.y(), point.z()).cluster() < 0;
    }

    List<LightSample> spots() {
        return spots;
    }

    double step() {
        return step;
    }

    /** What cannot be seen through, and does not move. */
    LitPolygonBvh walls() {
        return walls;
    }

    LitPolygonBvh liquids() {
        return liquids;
    }

    /** The level where a spot of another compile lies, if this one has a face there. */
    OptionalDouble levelUnder(LightSample spot) {
        LitPolygon other = spot.facet();
        // Where faces overlap, like is compared with like.
        LitPolygon facet = litTree.at(
                spot.position(),
                other.normal(),
                found -> found.surfaceNumber() == other.surfaceNumber()
                        && found.texture().equals(other.texture()));
        if (facet == null) {
            facet = litTree.at(spot.position(), other.normal(), found -> found.isFixed() == other.isFixed());
        }
        return facet == null ? OptionalDouble.empty() : OptionalDouble.of(facet.levelAt(spot.position()));
    }

    /** The spots of surfaces that are black all over. */
    List<LightSample> unlit() {
        var reached = new BitSet();
        spots.stream()
                .filter(spot -> spot.level() >= 0.5)
                .forEach(spot -> reached.set(spot.facet().surfaceNumber()));
        return spots.stream()
                .filter(spot -> !reached.get(spot.facet().surfaceNumber()))
                .toList();
    }

    /** Pieces of edges across which the light falls by {@code jump} or more, on the brighter side. */
    List<LightSample> seams(double jump) {
        List<LightSample> seams = new ArrayList<>();
        for (LitPolygon facet : lit) {
            List<Vector3d> corners = facet.corners();
            for (int corner = 0; takesPartInSeams(facet) && corner < corners.size(); corner++) {
                followEdge(facet, corners.get(corner), corners.get((corner + 1) % corners.size()), jump, seams);
            }
        }
        return seams;
    }

    /** Doors and lifts are lit apart from the walls that they lie flush with. */
    private static boolean takesPartInSeams(LitPolygon facet) {
        return facet.isFixed() && facet.hasLightmap() && facet.isOpaque();
    }

    private void followEdge(LitPolygon facet, Vector3d from, Vector3d to, double jump, List<LightSample> seams) {
        double length = from.distance(to);
        int pieces = (int) Math.round(MIN_SEAM_STEPS * length / step);
        Vector3d outward =
                new Vector3d(facet.normal()).cross(new Vector3d(to).sub(from)).div(length);
        for (int piece = 0; piece < pieces; piece++) {
            Vector3d point = from.lerp(to, (piece + 0.5) / pieces, new Vector3d());
            LitPolygon beside =
                    litTree.at(new Vector3d(point).fma(0.25, outward), facet.normal(), LitFaces::takesPartInSeams);
            double fall = beside == null ? 0 : facet.levelAt(point) - beside.levelAt(point);
            // A wall that stands on the edge may part light from dark with good reason.
            Vector3d above = new Vector3d(point).add(facet.normal());
            if (fall >= jump
                    && walls.any(new Vector3d(above).sub(outward), new Vector3d(above).add(outward), wall -> true)
                            == null) {
                seams.add(new LightSample(facet, point, length / pieces, fall));
            }
        }
    }

    private static double stepFor(List<LitPolygon> facets) {
        for (double tried = FINEST_STEP; ; tried *= 2) {
            double step = tried;
            if (facets.stream().mapToDouble(facet -> facet.tries(step)).sum() <= MAX_SPOTS) {
                return step;
            }
        }
    }

    private static List<LitPolygon> facets(World world) {
        return Stream.concat(world.instanceSurfaces(WorldState.INITIAL), world.staticSurfaces())
                .flatMap(placed -> IntStream.range(0, placed.surface().mesh().polygonCount())
                        .mapToObj(polygon -> new LitPolygon(world, placed, polygon)))
                .filter(LitPolygon::hasArea)
                .toList();
    }
}
