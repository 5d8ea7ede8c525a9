package org.quadkit.converters.internal.tool.lightcheck;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.quadkit.converters.internal.geometry.bvh.WorkBudget;
import org.quadkit.converters.internal.importer.GameText;
import org.quadkit.converters.internal.scene.World;

/** What a map's baked light is like. A level runs from 0 to 255, and 128 shows a texture as it is. */
public final class LightAnalysis {
    /** Levels to a bar of the histogram. */
    public static final int BAR_WIDTH = 8;

    /** The lowest level that counts as clipped. */
    public static final int CLIPPED = 254;

    /**
     * Where faults begin, in levels.
     *
     * @param dark floor below this is dark
     * @param seam the least jump across an edge
     * @param change the least difference between two compiles
     */
    public record Levels(int dark, int seam, int change) {
        public static final Levels USUAL = new Levels(16, 32, 8);
    }

    /** Square units of lit faces that only one of two compiles has. */
    public record Unmatched(double added, double removed) {}

    private final World world;
    private final WorkBudget budget;
    private final LitFaces faces;
    private final Reachability reach;
    private final List<LightSample> floor;
    private final List<FindingCluster> findings = new ArrayList<>();
    private final @Nullable Unmatched unmatched;

    /** {@code before} is an earlier compile to compare with. */
    public LightAnalysis(World world, @Nullable World before, Levels levels) {
        this(world, before, levels, new WorkBudget(WorkBudget.USUAL));
    }

    LightAnalysis(World world, @Nullable World before, Levels levels, WorkBudget budget) {
        this.world = world;
        this.budget = budget;
        faces = new LitFaces(world, budget);
        reach = new Reachability(world, faces.walls());
        floor = faces.samples().stream()
                .filter(sample -> reach.isWalkable(sample, faces.liquids()))
                .toList();
        find(LightFault.DARK, floor, sample -> sample.level() + 1e-6 < levels.dark());
        find(LightFault.CLIPPED, faces.samples(), sample -> sample.level() >= CLIPPED);
        findings.addAll(FindingClusterer.of(LightFault.UNLIT, faces.unlit(), reach));
        findings.addAll(FindingClusterer.of(LightFault.SEAM, faces.seams(levels.seam()), reach));
        findings.addAll(FindingClusterer.buriedLights(world, faces.walls(), reach));
        unmatched = before == null ? null : compare(new LitFaces(before, budget), levels.change());
        findings.sort(
                Comparator.comparing((FindingCluster finding) -> finding.fault().isChange())
                        .thenComparingDouble(FindingCluster::weight)
                        .reversed());
    }

    /** What the map calls itself; it may be empty. */
    public String title() {
        return GameText.title(world).orElse("");
    }

    /** Changes first, then the worst first. */
    public List<FindingCluster> findings() {
        return List.copyOf(findings);
    }

    public List<FindingCluster> findings(LightFault fault) {
        return findings.stream().filter(finding -> finding.fault() == fault).toList();
    }

    /** What was looked for. */
    public List<LightFault> faults() {
        return Arrays.stream(LightFault.values())
                .filter(fault -> unmatched != null || !fault.isChange())
                .toList();
    }

    public double amount(LightFault fault) {
        return findings(fault).stream().mapToDouble(FindingCluster::amount).sum();
    }

    /** For a fault that is an area: its share of the walkable floor if it is darkness, or else of all lit faces. */
    public double percent(LightFault fault) {
        return 100 * amount(fault) / Math.max(1, fault == LightFault.DARK ? floorArea() : litArea());
    }

    public double litArea() {
        return area(faces.samples());
    }

    public double floorArea() {
        return area(floor);
    }

    public double meanLevel() {
        return faces.samples().stream()
                        .mapToDouble(sample -> sample.level() * sample.amount())
                        .sum()
                / Math.max(1, litArea());
    }

    /** Square units for each {@link #BAR_WIDTH} levels. */
    public double[] histogram() {
        double[] bars = new double[256 / BAR_WIDTH];
        faces.samples().forEach(sample -> bars[(int) (sample.level() + 1e-6) / BAR_WIDTH] += sample.amount());
        return bars;
    }

    public FloorPlan plan() {
        return FloorPlan.of(floor, faces.step());
    }

    public Optional<Unmatched> unmatched() {
        return Optional.ofNullable(unmatched);
    }

    /** What could not be checked, and why. */
    public List<String> notes() {
        List<String> notes = new ArrayList<>();
        if (faces.samples().isEmpty()) {
            notes.add("The map has no baked light.");
        } else if (floor.isEmpty()) {
            notes.add("No lit floor can be reached from a start, so none was checked for darkness.");
        }
        if (reach.isCutShort()) {
            notes.add("The floor is too large to walk, so its farthest parts were not checked.");
        }
        if (budget.isSpent()) {
            notes.add("Too many faces lie on top of each other to tell what hides what, so the findings are unsure.");
        }

        if (PointEntity.of(world).stream().noneMatch(PointEntity::isLamp)) {
            notes.add("The map has no light entities to check; Quake III's compiler removes them.");
        }
        return notes;
    }

    private void find(LightFault fault, List<LightSample> samples, Predicate<LightSample> isFaulty) {
        findings.addAll(
                FindingClusterer.of(fault, samples.stream().filter(isFaulty).toList(), reach));
    }

    private Unmatched compare(LitFaces before, int least) {
        List<LightSample> brighter = new ArrayList<>();
        List<LightSample> darker = new ArrayList<>();
        List<LightSample> added = new ArrayList<>();
        for (LightSample sample : faces.samples()) {
            before.levelUnder(sample)
                    .ifPresentOrElse(
                            old -> (sample.level() > old ? brighter : darker)
                                    .add(sample.withLevel(Math.abs(sample.level() - old))),
                            () -> added.add(sample));
        }
        find(LightFault.BRIGHTER, brighter, sample -> sample.level() + 1e-6 >= least);
        find(LightFault.DARKER, darker, sample -> sample.level() + 1e-6 >= least);
        return new Unmatched(
                area(added),
                area(before.samples().stream()
                        .filter(sample -> faces.levelUnder(sample).isEmpty())
                        .toList()));
    }

    private static double area(List<LightSample> samples) {
        return samples.stream().mapToDouble(LightSample::amount).sum();
    }
}
