package org.quadkit.converters.internal.tool.batch;

import java.util.List;

/**
 * How a job ended. It is kept until the batch ends, so it holds no warnings or stack traces.
 *
 * @param errors why the source failed, or why parts of it are not in its pack
 */
public record Outcome(Job job, Status status, int warnings, List<String> errors) {
    /** What became of the pack. */
    public enum Status {
        CONVERTED,
        UP_TO_DATE,
        /** The source has none of the maps that were asked for. */
        NOT_CHOSEN,
        FAILED
    }

    public Outcome {
        errors = List.copyOf(errors);
    }

    static Outcome of(Job job, Status status) {
        return new Outcome(job, status, 0, List.of());
    }

    static Outcome packed(Job job, Status status, int warnings, List<String> failures) {
        return new Outcome(
                job,
                status,
                warnings,
                failures.stream().map(message -> named(job, message)).toList());
    }

    static Outcome failed(Job job, String message) {
        return new Outcome(job, Status.FAILED, 0, List.of(named(job, message)));
    }

    private static String named(Job job, String message) {
        return message.startsWith(job.source().toString()) ? message : job.source() + ": " + message;
    }
}
