package org.quadkit.converters.internal.tool.check;

import static org.quadkit.converters.internal.tool.check.Finding.Severity.ERROR;
import static org.quadkit.converters.internal.tool.check.Finding.Severity.NOTE;
import static org.quadkit.converters.internal.tool.check.Finding.Severity.WARNING;

import com.google.common.base.Ascii;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.quadkit.converters.internal.source.Integrity;
import org.quadkit.formats.FileKind;
import org.quadkit.formats.FormatException;
import org.quadkit.formats.Vec3;
import org.quadkit.formats.archive.Entry;
import org.quadkit.formats.internal.Failures;
import org.quadkit.formats.internal.GameNames;
import org.quadkit.formats.internal.Refusals;
import org.quadkit.formats.internal.Unsupported;

/** Gathers findings from any thread. The result does not depend on their order. */
public final class Findings implements Refusals {
    private static final Comparator<Finding> ORDER = Comparator.comparing(Finding::severity)
            .thenComparing(Finding::kind)
            .thenComparing(Finding::subject)
            .thenComparing(Finding::message)
            .thenComparing(finding -> String.valueOf(finding.position()))
            .thenComparing(finding -> String.valueOf(finding.viewpoint()));

    private record Fault(
            Finding.Kind kind,
            String subject,
            String message,
            @Nullable Vec3 position,
            @Nullable Viewpoint viewpoint) {}

    private final Map<Fault, Set<Need>> needs = new ConcurrentHashMap<>();

    private final Set<String> refused = ConcurrentHashMap.newKeySet();

    /** Takes what a reader worked around. */
    @Override
    public void warn(String file, String message) {
        add(Need.nobody(WARNING), Finding.Kind.FILE_FAULT, file, message);
    }

    @Override
    public void warnOfLoss(String file, String message) {
        refused.add(file);
        add(Need.nobody(ERROR), Finding.Kind.BROKEN_FILE, file, message);
    }

    @Override
    public void refused(String file, String message, FormatException cause) {
        refused(Need.nobody(ERROR), file, message, cause);
    }

    /** For a source whose check ended early, through no fault of its data. */
    public void gaveUp(String source, String message) {
        add(Need.nobody(ERROR), Finding.Kind.UNOPENED_FILE, source, message);
    }

    /** For a file of a collection that is no source. It is a warning if there may be sources inside. */
    public void skipped(Path file) {
        String name = file.toString();
        try {
            Optional<String> unopened = Optional.empty();
            // Reading a pipe or a device might never end.
            if (Files.isRegularFile(file)) {
                Entry entry = Entry.of(String.valueOf(file.getFileName()), file);
                FileKind kind = entry.kind();
                boolean isAttributes = kind == FileKind.UNKNOWN && GameNames.isMacAttributes(entry.name());
                unopened = isAttributes ? unopened : Integrity.whyUnopened(entry, kind);
            }
            if (unopened.isPresent()) {
                add(Need.nobody(WARNING), Finding.Kind.UNOPENED_FILE, name, unopened.get());
            } else {
                add(Need.nobody(NOTE), Finding.Kind.SKIPPED_FILE, name, "is no download, game, map, model or pack");
            }
        } catch (IOException e) {
            warnOfLoss(name, Failures.without(name, Failures.of(name, "cannot be read", e)));
        }
    }

    /** All that was found, as the report on so many files and no map. */
    public Check.Report asReport(int files) {
        return new Check.Report(files, 0, sorted());
    }

    /** Whether it is known already that the file could not be read. */
    boolean hasRefused(String file) {
        return refused.contains(file);
    }

    void add(Need need, Finding.Kind kind, String subject, String message) {
        add(need, kind, subject, message, null);
    }

    void add(Need need, Finding.Kind kind, String subject, String message, @Nullable Vec3 position) {
        add(need, kind, subject, message, position, null);
    }

    void add(
            Need need,
            Finding.Kind kind,
            String subject,
            String message,
            @Nullable Vec3 position,
            @Nullable Viewpoint viewpoint) {
        needs.computeIfAbsent(
                        new Fault(kind, subject, message, position, viewpoint), fault -> ConcurrentHashMap.newKeySet())
                .add(need);
    }

    /** Names match in any case and with either slash, so all spellings of a missing one are one finding. */
    void missing(Need need, Finding.Kind kind, String name) {
        add(need, kind, Ascii.toLowerCase(name).replace('\\', '/'), "not found");
    }

    void broken(Need need, Entry file, FormatException failure) {
        refused(need, file.location(), Failures.without(file.location(), failure), failure);
    }

    /** A format that is not read may be no fault at all. A file past a limit is not broken either, but may hide one. */
    private void refused(Need need, String file, String message, FormatException cause) {
        refused.add(file);
        if (Unsupported.is(cause)) {
            add(need.atMost(WARNING), Finding.Kind.UNSUPPORTED_FILE, file, message);
        } else {
            add(
                    need,
                    Unsupported.isPastLimit(cause) ? Finding.Kind.UNOPENED_FILE : Finding.Kind.BROKEN_FILE,
                    file,
                    message);
        }
    }

    /** Each fault once, at its worst severity, with those to whom it is that bad. */
    List<Finding> sorted() {
        return needs.entrySet().stream()
                .map(fault -> finding(fault.getKey(), fault.getValue()))
                .sorted(ORDER)
                .toList();
    }

    private static Finding finding(Fault fault, Set<Need> needs) {
        Finding.Severity worst = needs.stream()
                .map(Need::severity)
                .min(Comparator.naturalOrder())
                .orElseThrow();
        List<String> chains = needs.stream()
                .filter(need -> need.severity() == worst && !need.chain().isEmpty())
                .map(Need::chain)
                .sorted()
                .toList();
        return new Finding(
                worst, fault.kind(), fault.subject(), fault.message(), chains, fault.position(), fault.viewpoint());
    }
}
