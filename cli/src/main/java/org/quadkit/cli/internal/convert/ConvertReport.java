package org.quadkit.cli.internal.convert;

import com.google.common.collect.ImmutableMap;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.quadkit.cli.internal.io.BatchProgress;
import org.quadkit.cli.internal.io.Json;
import org.quadkit.cli.internal.io.ShortList;
import org.quadkit.cli.internal.io.Terminal;
import org.quadkit.cli.internal.options.Values;
import org.quadkit.converters.internal.tool.batch.Job;
import org.quadkit.converters.internal.tool.batch.Outcome;
import org.quadkit.converters.internal.tool.batch.Outcome.Status;
import org.quadkit.converters.internal.tool.batch.Plan;

/** What convert says: a line a new pack and a bar while it runs, and at the end a summary or one JSON object. */
final class ConvertReport extends BatchProgress<Job, Outcome> {
    private static final int MAX_IGNORED = 3;

    private final Terminal terminal;
    private final Plan plan;
    private final boolean json;

    ConvertReport(Terminal terminal, Plan plan, boolean json) {
        super(terminal, plan.jobs());
        this.terminal = terminal;
        this.plan = plan;
        this.json = json;
    }

    @Override
    public synchronized void finished(Job job, Outcome outcome) {
        if (!json && outcome.status() == Status.CONVERTED) {
            terminal.result(job.pack().toString());
        }
        super.finished(job, outcome);
    }

    @Override
    protected boolean tookWork(Outcome outcome) {
        return outcome.status() == Status.CONVERTED;
    }

    /** Returns whether nothing went wrong. */
    boolean close(List<Outcome> outcomes, List<String> mapsNotFound, boolean isBatch) {
        terminal.status("");
        List<String> errors = new ArrayList<>(plan.errors());
        outcomes.forEach(outcome -> errors.addAll(outcome.errors()));
        if (isBatch) {
            mapsNotFound.forEach(map -> errors.add("no source has a map named '" + map + "'"));
        }
        errors.forEach(terminal::error);
        if (json) {
            terminal.json(ImmutableMap.of(
                    "sources", outcomes.stream().map(ConvertReport::object).toList(),
                    "converted", count(outcomes, Status.CONVERTED),
                    "upToDate", count(outcomes, Status.UP_TO_DATE),
                    "failed", count(outcomes, Status.FAILED),
                    "ignored", plan.ignored().stream().map(Path::toString).toList()));
        } else if (isBatch || count(outcomes, Status.FAILED) == 0) {
            summarize(outcomes);
        }
        return errors.isEmpty();
    }

    private void summarize(List<Outcome> outcomes) {
        if (!plan.ignored().isEmpty()) {
            terminal.result("Ignored, as no source: " + ShortList.of(plan.ignored(), MAX_IGNORED));
        }
        long incomplete = outcomes.stream()
                .filter(outcome ->
                        outcome.status() != Status.FAILED && !outcome.errors().isEmpty())
                .count();
        terminal.result(count(outcomes, Status.CONVERTED) + " converted, "
                + count(outcomes, Status.UP_TO_DATE) + " up to date, "
                + count(outcomes, Status.FAILED) + " failed"
                + ifAny(count(outcomes, Status.NOT_CHOSEN), "without the chosen maps")
                + ifAny(incomplete, "with unreadable parts")
                + ifAny(
                        outcomes.stream()
                                .filter(outcome -> outcome.warnings() > 0)
                                .count(),
                        "with warnings"));
    }

    private static String ifAny(long count, String what) {
        return count == 0 ? "" : "; " + count + " " + what;
    }

    private static long count(List<Outcome> outcomes, Status status) {
        return outcomes.stream().filter(outcome -> outcome.status() == status).count();
    }

    private static Map<String, Object> object(Outcome outcome) {
        Map<String, Object> fields = new LinkedHashMap<>();
        fields.put("source", outcome.job().source().toString());
        fields.put("status", Values.word(outcome.status()));
        if (outcome.status() == Status.CONVERTED || outcome.status() == Status.UP_TO_DATE) {
            fields.put("file", outcome.job().pack().toString());
        }
        fields.put("warningCount", outcome.warnings());
        fields.put("errors", Json.messages(outcome.errors()));
        return fields;
    }
}
