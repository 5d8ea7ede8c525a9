package org.quadkit.converters.internal.check;

import static org.quadkit.converters.internal.check.Finding.Severity.ERROR;
import static org.quadkit.converters.internal.check.Finding.Severity.WARNING;

import com.google.common.base.Ascii;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.quadkit.formats.FormatException;
import org.quadkit.formats.Vec3;
import org.quadkit.formats.Warnings;
import org.quadkit.formats.archive.Entry;
import org.quadkit.formats.internal.Failures;
import org.quadkit.formats.internal.Unsupported;

/** Gathers findings from any thread. The result does not depend on their order. */
public final class Findings implements Warnings {
    private static final Comparator<Finding> ORDER = Comparator.comparing(Finding::severity)
            .thenComparing(Finding::kind)
            .thenComparing(Finding::subject)
            .thenComparing(Finding::message)
            .thenComparing(finding -> String.valueOf(finding.position()));

    private record Fault(
            Finding.Kind kind,
            String subject,
            String message,
            @Nullable Vec3 position) {}

    private final Map<Fault, Set<Need>> needs = new ConcurrentHashMap<>();

    /** Takes what a reader worked around. */
    @Override
    public void warn(String file, String message) {
        add(Need.nobody(WARNING), Finding.Kind.FILE_FAULT, file, message);
    }

    @Override
    public void warnOfLoss(String file, String message) {
        add(Need.nobody(ERROR), Finding.Kind.BROKEN_FILE, file, message);
    }

    void add(Need need, Finding.Kind kind, String subject, String message) {
        add(need, kind, subject, message, null);
    }

    void add(Need need, Finding.Kind kind, String subject, String message, @Nullable Vec3 position) {
        needs.computeIfAbsent(new Fault(kind, subject, message, position), fault -> ConcurrentHashMap.newKeySet())
                .add(need);
    }

    /** Names match in any case and with either slash, so all spellings of a missing one are one finding. */
    void missing(Need need, Finding.Kind kind, String name) {
        add(need, kind, Ascii.toLowerCase(name).replace('\\', '/'), "not found");
    }

    void broken(Need need, Entry file, FormatException failure) {
        String message = Failures.without(file.location(), failure);
        if (Unsupported.is(failure)) {
            add(need.atMost(WARNING), Finding.Kind.UNSUPPORTED_FILE, file.location(), message);
        } else {
            add(need, Finding.Kind.BROKEN_FILE, file.location(), message);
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
        return new Finding(worst, fault.kind(), fault.subject(), fault.message(), chains, fault.position());
    }
}
