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
 * @param viewArguments the arguments with which {@code view} opens the map
 * @param leaks whether a pointfile shows a leak
 */
record LightReport(LightSummary summary, List<String> viewArguments, boolean leaks) {

    String command(FindingCluster finding) {
        Stream<String> view = Stream.of(
                "quadkit",
                "view",
                "--pos",
                Joiner.on(',').join(rounded(finding.eye())),
                "--angles",
                finding.pitch() + "," + finding.yaw());
        return Shell.onThisComputer()
                .line(Stream.concat(view, viewArguments.stream()).toList());
    }

    void print(Terminal terminal) {
        terminal.result(summary.heading());
        if (leaks) {
            terminal.result("  The map leaks, so faces outside it are lit and counted too.");
        }
        summary.totals().forEach(line -> terminal.result("  " + line));
        int rank = 0;
        for (FindingCluster finding : summary.worst()) {
            terminal.result(format("%2d. %s", ++rank, describe(finding)));
            terminal.result("    " + command(finding));
        }
    }

    Map<String, Object> json() {
        LightAnalysis analysis = summary.analysis();
        Map<String, Object> totals = new LinkedHashMap<>();
        for (LightFault fault : analysis.faults()) {
            Map<String, Object> total = new LinkedHashMap<>();
            total.put("places", analysis.findings(fault).size());
            total.put("amount", Math.round(analysis.amount(fault)));
            if (fault.isArea()) {
                total.put("percent", Math.round(analysis.percent(fault) * 100) / 100.0);
            }
            totals.put(fault.key(), total);
        }
        Map<String, Object> json = new LinkedHashMap<>();
        json.put("map", summary.name());
        json.put("title", analysis.title());
        json.put("leaks", leaks);
        json.put("litArea", Math.round(analysis.litArea()));
        json.put("floorArea", Math.round(analysis.floorArea()));
        json.put("meanLevel", Math.round(analysis.meanLevel()));
        json.put(
                "histogram",
                Arrays.stream(analysis.histogram()).mapToLong(Math::round).toArray());
        json.put("totals", totals);
        analysis.unmatched().ifPresent(only -> {
            json.put("addedArea", Math.round(only.added()));
            json.put("removedArea", Math.round(only.removed()));
        });
        json.put("places", analysis.findings().stream().map(this::json).toList());
        json.put("notes", Json.messages(analysis.notes()));
        return json;
    }

    private Map<String, Object> json(FindingCluster finding) {
        return ImmutableMap.of(
                "kind", finding.fault().key(),
                "position", rounded(finding.position()),
                "amount", Math.round(finding.amount()),
                "level", Math.round(finding.level()),
                "subject", finding.subject(),
                "command", command(finding));
    }
}
