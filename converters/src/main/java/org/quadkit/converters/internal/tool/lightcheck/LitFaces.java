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

/** A map's faces, and the light on them at the points of a grid. */
final class LitFaces {
    private static final double FINEST_STEP = 16;
    private static final double MAX_SAMPLES = 2e6;
    private static final double MIN_SEAM_STEPS = 2;

    private final List<LitPolygon> lit;
    private final LitPolygonBvh litTree;
    private final LitPolygonBvh walls;
    private final LitPolygonBvh liquids;
    private final List<LightSample> samples = new ArrayList<>();
    private final double step;

    LitFaces(World world, WorkBudget budget) {
        List<LitPolygon> all = polygons(world);
        lit = all.stream().filter(LitPolygon::isLit).toList();
        litTree = new LitPolygonBvh(lit, budget);
        walls = new LitPolygonBvh(
                all.stream()
                        .filter(polygon -> polygon.isFixed() && polygon.isOpaque())
                        .toList(),
                budget);
        liquids = new LitPolygonBvh(all.stream().filter(LitPolygon::isLiquid).toList(), budget);
        step = stepFor(lit);
        for (LitPolygon polygon : lit) {
            polygon.samples(step, sample -> {
                if (!isSolid(world, sample.lifted())) {
                    samples.add(sample);
                }
            });
        }
    }

    static boolean isSolid(World world, Vector3dc point) {
        return world.visibility().leafAt(point.x(), point.y(), point.z()).cluster() < 0;
    }

    List<LightSample> samples() {
        return samples;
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

    /** The level where a sample of another compile lies, if this one has a face there. */
    OptionalDouble levelUnder(LightSample sample) {
        LitPolygon other = sample.polygon();
        // Where faces overlap, like is compared with like.
        LitPolygon polygon = litTree.at(
                sample.position(),
                other.normal(),
                found -> found.surfaceNumber() == other.surfaceNumber()
                        && found.texture().equals(other.texture()));
        if (polygon == null) {
            polygon = litTree.at(sample.position(), other.normal(), found -> found.isFixed() == other.isFixed());
        }
        return polygon == null ? OptionalDouble.empty() : OptionalDouble.of(polygon.levelAt(sample.position()));
    }

    /** The samples of surfaces that are black all over. */
    List<LightSample> unlit() {
        var reached = new BitSet();
        samples.stream()
                .filter(sample -> sample.level() >= 0.5)
                .forEach(sample -> reached.set(sample.polygon().surfaceNumber()));
        return samples.stream()
                .filter(sample -> !reached.get(sample.polygon().surfaceNumber()))
                .toList();
    }

    /** Pieces of edges across which the light falls by {@code jump} or more, on the brighter side. */
    List<LightSample> seams(double jump) {
        List<LightSample> seams = new ArrayList<>();
        for (LitPolygon polygon : lit) {
            List<Vector3d> corners = polygon.corners();
            for (int corner = 0; takesPartInSeams(polygon) && corner < corners.size(); corner++) {
                followEdge(polygon, corners.get(corner), corners.get((corner + 1) % corners.size()), jump, seams);
            }
        }
        return seams;
    }

    /** Doors and lifts are lit apart from the walls that they lie flush with. */
    private static boolean takesPartInSeams(LitPolygon polygon) {
        return polygon.isFixed() && polygon.hasLightmap() && polygon.isOpaque();
    }

    private void followEdge(LitPolygon polygon, Vector3d from, Vector3d to, double jump, List<LightSample> seams) {
        double length = from.distance(to);
        int pieces = (int) Math.round(MIN_SEAM_STEPS * length / step);
        Vector3d outward =
                new Vector3d(polygon.normal()).cross(new Vector3d(to).sub(from)).div(length);
        for (int piece = 0; piece < pieces; piece++) {
            Vector3d point = from.lerp(to, (piece + 0.5) / pieces, new Vector3d());
            LitPolygon beside =
                    litTree.at(new Vector3d(point).fma(0.25, outward), polygon.normal(), LitFaces::takesPartInSeams);
            double fall = beside == null ? 0 : polygon.levelAt(point) - beside.levelAt(point);
            // A wall that stands on the edge may part light from dark with good reason.
            Vector3d above = new Vector3d(point).add(polygon.normal());
            if (fall >= jump
                    && walls.any(new Vector3d(above).sub(outward), new Vector3d(above).add(outward), wall -> true)
                            == null) {
                seams.add(new LightSample(polygon, point, length / pieces, fall));
            }
        }
    }

    private static double stepFor(List<LitPolygon> polygons) {
        for (double tried = FINEST_STEP; ; tried *= 2) {
            double step = tried;
            if (polygons.stream().mapToDouble(polygon -> polygon.tries(step)).sum() <= MAX_SAMPLES) {
                return step;
            }
        }
    }

    private static List<LitPolygon> polygons(World world) {
        return Stream.concat(world.instanceSurfaces(world.simulation().stateAt(0)), world.staticSurfaces())
                .flatMap(placed -> IntStream.range(0, placed.surface().mesh().polygonCount())
                        .mapToObj(polygon -> new LitPolygon(world, placed, polygon)))
                .filter(LitPolygon::hasArea)
                .toList();
    }
}
