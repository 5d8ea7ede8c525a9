package org.quadkit.cli.internal.light;

import static org.quadkit.reports.internal.light.LightSummary.describe;
import static org.quadkit.reports.internal.light.LightSummary.format;
import static org.quadkit.reports.internal.light.LightSummary.rounded;

import com.google.common.base.Joiner;
import com.google.common.collect.ImmutableMap;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.quadkit.cli.internal.io.Json;
import org.quadkit.cli.internal.io.Shell;
import org.quadkit.cli.internal.io.Terminal;
import org.quadkit.converters.internal.tool.lightcheck.FindingCluster;
import org.quadkit.converters.internal.tool.lightcheck.LightAnalysis;
import org.quadkit.converters.internal.tool.lightcheck.LightFault;
import org.quadkit.reports.internal.light.LightSummary;

/**
 * A light check on the terminal and as JSON.
 *
 * @param opener the arguments with which {@code view} opens the map
 */
record LightReport(LightSummary summary, List<String> opener) {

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
        terminal.result(summary.heading());
        summary.totals().forEach(line -> terminal.result("  " + line));
        int rank = 0;
        for (FindingCluster place : summary.worst()) {
            terminal.result(format("%2d. %s", ++rank, describe(place)));
            terminal.result("    " + command(place));
        }
    }

    Map<String, Object> json() {
        LightAnalysis survey = summary.survey();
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
        json.put("map", summary.name());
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
}
