package org.quadkit.cli.internal.light;

import com.google.common.base.Joiner;
import com.google.common.collect.ImmutableMap;
import com.google.errorprone.annotations.FormatMethod;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.joml.Vector3dc;
import org.quadkit.cli.internal.io.Json;
import org.quadkit.cli.internal.io.Shell;
import org.quadkit.cli.internal.io.Terminal;
import org.quadkit.converters.internal.tool.lightcheck.FindingCluster;
import org.quadkit.converters.internal.tool.lightcheck.LightAnalysis;
import org.quadkit.converters.internal.tool.lightcheck.LightFault;

/**
 * A survey in words and as JSON.
 *
 * @param opener the arguments with which {@code view} opens the map
 * @param most how many places are shown
 */
record LightReport(String name, LightAnalysis survey, List<String> opener, int most) {

    String heading() {
        return survey.title().isBlank() ? name : name + ": " + survey.title();
    }

    /** The worst of each kind has a place, so that much of one fault does not hide another. Changes come first. */
    List<FindingCluster> worst() {
        List<FindingCluster> all = survey.places();
        Set<LightFault> seen = EnumSet.noneOf(LightFault.class);
        Set<FindingCluster> chosen = Stream.concat(all.stream().filter(place -> seen.add(place.fault())), all.stream())
                .distinct()
                .limit(most)
                .collect(Collectors.toSet());
        return all.stream().filter(chosen::contains).distinct().toList();
    }

    List<String> summary() {
        List<String> lines = new ArrayList<>();
        lines.add(format(
                "%,.0f square units are lit, at a mean level of %.0f; %,.0f are walkable floor.",
                survey.litArea(), survey.meanLevel(), survey.floorArea()));
        survey.faults().forEach(fault -> lines.add(total(fault)));
        survey.unmatched()
                .ifPresent(only -> lines.add(format(
                        "%,.0f square units of faces are new, and %,.0f are gone.", only.added(), only.removed())));
        lines.addAll(survey.notes());
        return lines;
    }

    private String total(LightFault fault) {
        int count = survey.places(fault).size();
        String line = fault.label() + ": " + (count == 0 ? "none" : count == 1 ? "1 place" : count + " places");
        return count > 0 && fault.isArea()
                ? line
                        + format(
                                ", %.1f%% of the %s",
                                survey.percent(fault), fault == LightFault.DARK ? "floor" : "lit area")
                : line;
    }

    static String describe(FindingCluster place) {
        String size = switch (place.fault()) {
            case DARK -> format("%,.0f square units at level %.0f, ", place.amount(), place.level());
            case CLIPPED, UNLIT -> format("%,.0f square units, ", place.amount());
            case SEAM -> format("%,.0f units long, a jump of %.0f, ", place.amount(), place.level());
            case BRIGHTER, DARKER -> format("%,.0f square units by %.0f, ", place.amount(), place.level());
            case BURIED -> "";
        };
        return place.fault().label() + " at " + Joiner.on(',').join(rounded(place.position())) + ": " + size
                + place.subject();
    }

    String command(FindingCluster place) {
        Stream<String> view = Stream.of(
                "quadkit",
                "view",
                "--pos",
                Joiner.on(',').join(rounded(place.eye())),
                "--angles",
                place.pitch() + "," + place.yaw());
        return Shell.onThisComputer().line(Stream.concat(view, opener.stream()).toList());
    }

    void print(Terminal terminal) {
        terminal.result(heading());
        summary().forEach(line -> terminal.result("  " + line));
        int rank = 0;
        for (FindingCluster place : worst()) {
            terminal.result(format("%2d. %s", ++rank, describe(place)));
            terminal.result("    " + command(place));
        }
    }

    Map<String, Object> json() {
        Map<String, Object> totals = new LinkedHashMap<>();
        for (LightFault fault : survey.faults()) {
            Map<String, Object> total = new LinkedHashMap<>();
            total.put("places", survey.places(fault).size());
            total.put("amount", Math.round(survey.amount(fault)));
            if (fault.isArea()) {
                total.put("percent", Math.round(survey.percent(fault) * 100) / 100.0);
            }
            totals.put(fault.key(), total);
        }
        Map<String, Object> json = new LinkedHashMap<>();
        json.put("map", name);
        json.put("title", survey.title());
        json.put("litArea", Math.round(survey.litArea()));
        json.put("floorArea", Math.round(survey.floorArea()));
        json.put("meanLevel", Math.round(survey.meanLevel()));
        json.put(
                "histogram",
                Arrays.stream(survey.histogram()).mapToLong(Math::round).toArray());
        json.put("totals", totals);
        survey.unmatched().ifPresent(only -> {
            json.put("addedArea", Math.round(only.added()));
            json.put("removedArea", Math.round(only.removed()));
        });
        json.put("places", survey.places().stream().map(this::json).toList());
        json.put("notes", Json.messages(survey.notes()));
        return json;
    }

    private Map<String, Object> json(FindingCluster place) {
        return ImmutableMap.of(
                "kind", place.fault().key(),
                "position", rounded(place.position()),
                "amount", Math.round(place.amount()),
                "level", Math.round(place.level()),
                "subject", place.subject(),
                "command", command(place));
    }

    private static List<Long> rounded(Vector3dc point) {
        return List.of(Math.round(point.x()), Math.round(point.y()), Math.round(point.z()));
    }

    @FormatMethod
    static String format(String pattern, Object... values) {
        return String.format(Locale.ROOT, pattern, values);
    }
}
