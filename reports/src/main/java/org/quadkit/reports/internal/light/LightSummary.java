package org.quadkit.reports.internal.light;

import com.google.common.base.Joiner;
import com.google.errorprone.annotations.FormatMethod;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.joml.Vector3dc;
import org.quadkit.converters.internal.tool.lightcheck.FindingCluster;
import org.quadkit.converters.internal.tool.lightcheck.LightAnalysis;
import org.quadkit.converters.internal.tool.lightcheck.LightFault;

/**
 * A light check in words.
 *
 * @param maxShown how many findings are shown
 */
public record LightSummary(String name, LightAnalysis analysis, int maxShown) {
    public String heading() {
        return analysis.title().isBlank() ? name : name + ": " + analysis.title();
    }

    /** The worst finding of each kind is always shown, so that much of one fault does not hide another. Changes come first. */
    public List<FindingCluster> worst() {
        List<FindingCluster> all = analysis.findings();
        Set<LightFault> seen = EnumSet.noneOf(LightFault.class);
        Set<FindingCluster> chosen = Stream.concat(
                        all.stream().filter(finding -> seen.add(finding.fault())), all.stream())
                .distinct()
                .limit(maxShown)
                .collect(Collectors.toSet());
        return all.stream().filter(chosen::contains).distinct().toList();
    }

    public List<String> totals() {
        List<String> lines = new ArrayList<>();
        lines.add(format(
                "%,.0f square units are lit, at a mean level of %.0f; %,.0f are walkable floor.",
                analysis.litArea(), analysis.meanLevel(), analysis.floorArea()));
        analysis.faults().forEach(fault -> lines.add(total(fault)));
        analysis.unmatched()
                .ifPresent(only -> lines.add(format(
                        "%,.0f square units of faces are new, and %,.0f are gone.", only.added(), only.removed())));
        lines.addAll(analysis.notes());
        return lines;
    }

    private String total(LightFault fault) {
        int count = analysis.findings(fault).size();
        String line = fault.label() + ": " + (count == 0 ? "none" : count == 1 ? "1 place" : count + " places");
        return count > 0 && fault.isArea()
                ? line
                        + format(
                                ", %.1f%% of the %s",
                                analysis.percent(fault), fault == LightFault.DARK ? "floor" : "lit area")
                : line;
    }

    public static String describe(FindingCluster finding) {
        String size = switch (finding.fault()) {
            case DARK -> format("%,.0f square units at level %.0f, ", finding.amount(), finding.level());
            case CLIPPED, UNLIT -> format("%,.0f square units, ", finding.amount());
            case SEAM -> format("%,.0f units long, a jump of %.0f, ", finding.amount(), finding.level());
            case BRIGHTER, DARKER -> format("%,.0f square units by %.0f, ", finding.amount(), finding.level());
            case BURIED -> "";
        };
        return finding.fault().label() + " at " + Joiner.on(',').join(rounded(finding.position())) + ": " + size
                + finding.subject();
    }

    public static List<Long> rounded(Vector3dc point) {
        return List.of(Math.round(point.x()), Math.round(point.y()), Math.round(point.z()));
    }

    @FormatMethod
    public static String format(String pattern, Object... values) {
        return String.format(Locale.ROOT, pattern, values);
    }
}
