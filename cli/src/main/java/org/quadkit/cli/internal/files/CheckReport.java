package org.quadkit.cli.internal.files;

import static org.quadkit.converters.internal.tool.check.Finding.Severity.ERROR;
import static org.quadkit.converters.internal.tool.check.Finding.Severity.NOTE;
import static org.quadkit.converters.internal.tool.check.Finding.Severity.WARNING;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Multimaps;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.quadkit.cli.internal.io.ShortList;
import org.quadkit.cli.internal.io.Terminal;
import org.quadkit.cli.internal.options.Values;
import org.quadkit.converters.internal.tool.check.Check;
import org.quadkit.converters.internal.tool.check.CollectionCheck.Result;
import org.quadkit.converters.internal.tool.check.Finding;
import org.quadkit.formats.Vec3;

/** What check says of one source or of a collection, as text or JSON. */
final class CheckReport {
    private static final int MAX_WARNINGS = 10;
    private static final int MAX_NOTES = 3;
    private static final int MAX_USERS = 3;

    private final int files;
    private final int maps;
    private final List<Line> lines;

    /** Empty unless it is of a collection. */
    private final List<Result> sources;

    /** {@code source} is null unless it is of a collection. {@code command} shows the finding. */
    private record Line(Finding finding, @Nullable String source, Optional<String> command) {}

    private CheckReport(int files, int maps, List<Line> lines, List<Result> sources) {
        this.files = files;
        this.maps = maps;
        this.lines = lines;
        this.sources = sources;
    }

    static CheckReport of(Check.Report report, Path source, ViewLine view) {
        List<Line> lines = report.findings().stream()
                .map(finding -> new Line(finding, null, command(finding, source, view)))
                .toList();
        return new CheckReport(report.files(), report.maps(), lines, List.of());
    }

    /** {@code rest} is about what lies in none of the sources. */
    static CheckReport of(List<Result> sources, Result rest, ViewLine view) {
        return new CheckReport(
                sources.stream().mapToInt(each -> each.report().files()).sum(),
                sources.stream().mapToInt(each -> each.report().maps()).sum(),
                Stream.concat(sources.stream(), Stream.of(rest))
                        .flatMap(result -> lines(result, view))
                        .sorted(Comparator.comparing(line -> line.finding.kind()))
                        .toList(),
                sources);
    }

    private static Stream<Line> lines(Result result, ViewLine view) {
        String source = result.source().toString();
        return result.report().findings().stream()
                .map(finding -> new Line(finding, source, command(finding, result.source(), view)));
    }

    private static Optional<String> command(Finding finding, Path source, ViewLine view) {
        return Optional.ofNullable(finding.viewpoint()).map(viewpoint -> view.of(source, viewpoint));
    }

    boolean hasErrors() {
        return !of(ERROR).isEmpty();
    }

    Map<String, Object> json() {
        Map<String, Object> fields = new LinkedHashMap<>();
        fields.put("fileCount", files);
        fields.put("mapCount", maps);
        fields.put("errors", of(ERROR).stream().map(CheckReport::object).toList());
        fields.put("warnings", of(WARNING).stream().map(CheckReport::object).toList());
        fields.put("notes", of(NOTE).stream().map(CheckReport::object).toList());
        if (!sources.isEmpty()) {
            fields.put("sources", sources.stream().map(CheckReport::object).toList());
        }
        return fields;
    }

    /** The worst comes last, where a terminal leaves it in sight. With {@code all}, no list is cut short. */
    void print(Terminal terminal, boolean all) {
        printGroups(terminal, of(NOTE), all ? Integer.MAX_VALUE : MAX_NOTES, all);
        printGroups(terminal, of(WARNING), all ? Integer.MAX_VALUE : MAX_WARNINGS, all);
        printGroups(terminal, of(ERROR), Integer.MAX_VALUE, true);
        if (!sources.isEmpty()) {
            printSources(terminal, all);
        }
        long unread = lines.stream()
                .filter(line -> line.finding.kind() == Finding.Kind.UNSUPPORTED_FILE
                        || line.finding.kind() == Finding.Kind.UNOPENED_FILE)
                .count();
        terminal.result("Checked " + count(files, "file") + " with " + count(maps, "map") + ": "
                + count(of(ERROR).size(), "error") + ", " + count(of(WARNING).size(), "warning") + ", "
                + count(of(NOTE).size(), "note") + (unread == 0 ? "" : "; " + count(unread, "file") + " not read"));
    }

    private List<Line> of(Finding.Severity severity) {
        return lines.stream()
                .filter(line -> line.finding.severity() == severity)
                .toList();
    }

    private static void printGroups(Terminal terminal, List<Line> lines, int max, boolean inFull) {
        for (List<Line> group : Multimaps.asMap(Multimaps.index(lines, line -> line.finding.kind()))
                .values()) {
            Finding first = group.get(0).finding;
            terminal.result(Values.word(first.severity()) + ": "
                    + Values.word(first.kind()).replace('-', ' ') + " (" + group.size() + ")");
            group.stream().limit(max).forEach(line -> printLine(terminal, line, inFull));
            if (group.size() > max) {
                terminal.result("  and " + (group.size() - max) + " more; --all lists them");
            }
            terminal.result("");
        }
    }

    private static void printLine(Terminal terminal, Line line, boolean inFull) {
        Finding finding = line.finding;
        String source = line.source == null || finding.subject().startsWith(line.source) ? "" : line.source + ": ";
        Vec3 at = finding.position();
        String position = at == null ? "" : String.format(Locale.ROOT, " (at %.0f,%.0f,%.0f)", at.x(), at.y(), at.z());
        terminal.result("  " + source + finding.subject() + ": " + message(finding) + position);
        if (!finding.neededBy().isEmpty()) {
            terminal.result(
                    "    needed by " + ShortList.of(finding.neededBy(), inFull ? Integer.MAX_VALUE : MAX_USERS));
        }
        line.command.ifPresent(command -> terminal.result("    " + command));
    }

    private void printSources(Terminal terminal, boolean all) {
        int failed = 0;
        int warned = 0;
        for (Result result : sources) {
            int errors = result.report().of(ERROR).size();
            int warnings = result.report().of(WARNING).size();
            failed += errors > 0 ? 1 : 0;
            warned += errors == 0 && warnings > 0 ? 1 : 0;
            if (all || errors > 0) {
                terminal.result(result.source() + ": " + count(errors, "error") + ", " + count(warnings, "warning"));
            }
        }
        terminal.result(count(sources.size(), "source") + ": " + failed + " with errors, " + warned
                + " with only warnings, " + (sources.size() - failed - warned) + " clean");
    }

    private static Map<String, Object> object(Line line) {
        Finding finding = line.finding;
        var fields = ImmutableMap.<String, Object>builder()
                .put("kind", Values.word(finding.kind()))
                .put("subject", finding.subject())
                .put("message", message(finding))
                .put("neededBy", finding.neededBy());
        Vec3 at = finding.position();
        if (at != null) {
            fields.put("position", List.of(at.x(), at.y(), at.z()));
        }
        line.command.ifPresent(command -> fields.put("command", command));
        if (line.source != null) {
            fields.put("source", line.source);
        }
        return fields.buildOrThrow();
    }

    private static Map<String, Object> object(Result result) {
        Check.Report report = result.report();
        return ImmutableMap.of(
                "source", result.source().toString(),
                "fileCount", report.files(),
                "mapCount", report.maps(),
                "errorCount", report.of(ERROR).size(),
                "warningCount", report.of(WARNING).size());
    }

    private static String message(Finding finding) {
        return finding.message() + (finding.kind() == Finding.Kind.NO_BASE_GAME ? "; name the game with --base" : "");
    }

    private static String count(long number, String noun) {
        return number + " " + noun + (number == 1 ? "" : "s");
    }
}
