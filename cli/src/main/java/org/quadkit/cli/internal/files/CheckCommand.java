package org.quadkit.cli.internal.files;

import static org.quadkit.converters.internal.check.Finding.Severity.ERROR;
import static org.quadkit.converters.internal.check.Finding.Severity.NOTE;
import static org.quadkit.converters.internal.check.Finding.Severity.WARNING;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Multimaps;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.quadkit.cli.internal.io.Exit;
import org.quadkit.cli.internal.io.ShortList;
import org.quadkit.cli.internal.io.Terminal;
import org.quadkit.cli.internal.options.SourceArguments;
import org.quadkit.cli.internal.options.Values;
import org.quadkit.converters.internal.check.Check;
import org.quadkit.converters.internal.check.Finding;
import org.quadkit.formats.Vec3;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "check",
        description = "Finds missing assets and who needs them, broken files, and what is over the engine's limits."
                + " Exits with 1 if a player would meet a fault.",
        footer = {
            "  quadkit check baseoa",
            "  quadkit check mymap.pk3 --base ~/quake3/baseq3",
            "  quadkit check id1 start --json"
        })
public final class CheckCommand implements Callable<Integer> {
    private static final int MOST_WARNINGS = 10;
    private static final int MOST_NOTES = 3;
    private static final int MOST_USERS = 3;

    private final Terminal terminal;

    @Mixin
    private SourceArguments source = new SourceArguments();

    @Option(names = "--all", description = "List every warning and note, not only the first of each group.")
    private boolean all;

    @Option(names = "--deep", description = "Decode every picture, not only those that look damaged.")
    private boolean deep;

    @Option(names = "--json", description = "Report everything as JSON: {\"errors\", \"warnings\", \"notes\"}.")
    private boolean json;

    public CheckCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws IOException {
        Check.Report report = source.inspection(terminal).check(deep);

        if (json) {
            terminal.json(ImmutableMap.of(
                    "fileCount",
                    report.files(),
                    "mapCount",
                    report.maps(),
                    "errors",
                    objects(report.of(ERROR)),
                    "warnings",
                    objects(report.of(WARNING)),
                    "notes",
                    objects(report.of(NOTE))));
        } else {
            // The worst comes last, where a terminal leaves it in sight.
            print(report.of(NOTE), MOST_NOTES);
            print(report.of(WARNING), MOST_WARNINGS);
            print(report.of(ERROR), Integer.MAX_VALUE);
            terminal.result("Checked " + count(report.files(), "file") + " with " + count(report.maps(), "map") + ": "
                    + count(report.of(ERROR).size(), "error") + ", "
                    + count(report.of(WARNING).size(), "warning") + ", "
                    + count(report.of(NOTE).size(), "note"));
        }
        return report.of(ERROR).isEmpty() ? Exit.DONE : Exit.PARTLY_FAILED;
    }

    private void print(List<Finding> findings, int most) {
        for (List<Finding> group :
                Multimaps.asMap(Multimaps.index(findings, Finding::kind)).values()) {
            Finding first = group.get(0);
            terminal.result(Values.word(first.severity()) + ": "
                    + Values.word(first.kind()).replace('-', ' ') + " (" + group.size() + ")");
            group.stream().limit(all ? Integer.MAX_VALUE : most).forEach(this::print);
            if (!all && group.size() > most) {
                terminal.result("  and " + (group.size() - most) + " more; --all lists them");
            }
            terminal.result("");
        }
    }

    private void print(Finding finding) {
        Vec3 at = finding.position();
        String place = at == null ? "" : String.format(Locale.ROOT, " (at %.0f,%.0f,%.0f)", at.x(), at.y(), at.z());
        terminal.result("  " + finding.subject() + ": " + finding.message() + place);
        if (!finding.neededBy().isEmpty()) {
            boolean inFull = all || finding.severity() == ERROR;
            terminal.result(
                    "    needed by " + ShortList.of(finding.neededBy(), inFull ? Integer.MAX_VALUE : MOST_USERS));
        }
    }

    private static List<ImmutableMap<String, Object>> objects(List<Finding> findings) {
        return findings.stream().map(CheckCommand::object).toList();
    }

    private static ImmutableMap<String, Object> object(Finding finding) {
        var fields = ImmutableMap.<String, Object>builder()
                .put("kind", Values.word(finding.kind()))
                .put("subject", finding.subject())
                .put("message", finding.message())
                .put("neededBy", finding.neededBy());
        Vec3 at = finding.position();
        if (at != null) {
            fields.put("position", List.of(at.x(), at.y(), at.z()));
        }
        return fields.buildOrThrow();
    }

    private static String count(int number, String noun) {
        return number + " " + noun + (number == 1 ? "" : "s");
    }
}
