package org.quadkit.converters.internal.tool.lightcheck;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.ListMultimap;
import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.quadkit.converters.internal.scene.World;

/** Turns findings into a short list: what no player sees is dropped, and neighbours are merged. */
final class FindingClusterer {
    private static final double PATCH = 64;
    private static final double RADIUS = 320;
    private static final double MIN_AREA = 32 * 32;
    private static final double MIN_LENGTH = 32;
    private static final double DEEPEST_BURIAL = 256;

    private record Patch(GridCell cell, GridCell direction) {}

    private FindingClusterer() {}

    static List<FindingCluster> of(LightFault fault, List<LightSample> samples, Reachability reach) {
        Map<Patch, List<LightSample>> patches = new LinkedHashMap<>();
        for (LightSample sample : samples) {
            var patch = new Patch(
                    GridCell.of(sample.position(), PATCH),
                    GridCell.of(sample.polygon().normal(), 0.6));
            patches.computeIfAbsent(patch, key -> new ArrayList<>()).add(sample);
        }
        List<FindingCluster> parts = patches.values().stream()
                .flatMap(patch -> seenPart(fault, patch, reach).stream())
                .toList();
        return merged(parts).stream()
                .filter(finding -> finding.amount() >= (fault.isArea() ? MIN_AREA : MIN_LENGTH))
                .toList();
    }

    /** One finding for each, since each must be moved. */
    static List<FindingCluster> buriedLights(World world, LitPolygonBvh walls, Reachability reach) {
        return PointEntity.of(world).stream()
                .filter(entity -> entity.isLamp() && isBuried(world, walls, entity.origin()))
                .map(lamp -> new FindingCluster(
                        LightFault.BURIED, lamp.origin(), 1, 0, lamp.classname(), reach.viewpointNear(lamp.origin())))
                .toList();
    }

    /** Quake III's detail brushes are not in the tree, but from inside one, only the backs of faces show. */
    private static boolean isBuried(World world, LitPolygonBvh walls, Vector3dc point) {
        int solid = 0;
        int backs = 0;
        for (int side = 0; side < 6; side++) {
            Vector3d direction = new Vector3d().setComponent(side / 2, side % 2 == 0 ? 1 : -1);
            Vector3d beside = new Vector3d(point).fma(0.25, direction);
            solid += LitFaces.isSolid(world, beside) ? 1 : 0;
            backs += walls.nearest(beside, new Vector3d(point).fma(DEEPEST_BURIAL, direction))
                            .filter(wall -> wall.isOneSided()
                                    && wall.hasLightmap()
                                    && wall.normal().dot(direction) > 0)
                            .isPresent()
                    ? 1
                    : 0;
        }
        return solid == 6 || (backs >= 4 && world.collision().blocks(point));
    }

    private static Optional<FindingCluster> seenPart(LightFault fault, List<LightSample> patch, Reachability reach) {
        // Half of a patch may lie under a wall, so three of its samples are tried.
        return IntStream.of(patch.size() / 2, 0, patch.size() - 1)
                .distinct()
                .mapToObj(patch::get)
                .flatMap(sample ->
                        viewpoint(fault, sample, reach).map(eye -> finding(fault, patch, sample, eye, reach)).stream())
                .findFirst();
    }

    private static Optional<Vector3dc> viewpoint(LightFault fault, LightSample sample, Reachability reach) {
        return reach.viewpointFor(sample)
                .or(() -> fault == LightFault.DARK ? Optional.of(sample.lifted().add(0, 0, 44)) : Optional.empty());
    }

    private static FindingCluster finding(
            LightFault fault, List<LightSample> patch, LightSample shown, Vector3dc eye, Reachability reach) {
        double amount = 0;
        double sum = 0;
        for (LightSample sample : patch) {
            if (fault == LightFault.DARK || reach.sees(eye, sample)) {
                amount += sample.amount();
                sum += sample.amount() * sample.level();
            }
        }
        return new FindingCluster(
                fault, shown.position(), amount, sum / amount, shown.polygon().texture(), new Vector3d(eye).round());
    }

    /** The worst part takes all near it, then the worst of the rest, and so on. */
    private static List<FindingCluster> merged(List<FindingCluster> parts) {
        List<FindingCluster> ranked = new ArrayList<>(parts);
        ranked.sort(Comparator.comparingDouble(FindingCluster::weight).reversed());
        ListMultimap<GridCell, Integer> ranks = ArrayListMultimap.create();
        IntStream.range(0, ranked.size())
                .forEach(rank -> ranks.put(GridCell.of(ranked.get(rank).position(), RADIUS), rank));
        var taken = new BitSet();
        List<FindingCluster> findings = new ArrayList<>();
        for (int worst = 0; worst < ranked.size(); worst = taken.nextClearBit(worst + 1)) {
            Vector3dc seed = ranked.get(worst).position();
            List<Integer> near = GridCell.of(seed, RADIUS)
                    .withNeighbors()
                    .flatMap(cell -> ranks.get(cell).stream())
                    .filter(rank ->
                            !taken.get(rank) && ranked.get(rank).position().distance(seed) <= RADIUS)
                    .sorted()
                    .toList();
            near.forEach(taken::set);
            findings.add(joined(Lists.transform(near, ranked::get)));
        }
        return findings;
    }

    /** Shown at the part nearest to their middle, of those that are about as bad as the first. */
    private static FindingCluster joined(List<FindingCluster> parts) {
        double amount = parts.stream().mapToDouble(FindingCluster::amount).sum();
        double level =
                parts.stream().mapToDouble(part -> part.level() * part.amount()).sum() / amount;
        var middle = new Vector3d();
        parts.forEach(part -> middle.fma(part.amount() / amount, part.position()));
        List<FindingCluster> representative = parts.stream()
                .filter(part -> part.weight() >= 0.6 * parts.get(0).weight())
                .toList();
        FindingCluster shown = Collections.min(
                representative,
                Comparator.comparingDouble(part -> part.position().distance(middle)));
        return new FindingCluster(shown.fault(), shown.position(), amount, level, shown.subject(), shown.eye());
    }
}
