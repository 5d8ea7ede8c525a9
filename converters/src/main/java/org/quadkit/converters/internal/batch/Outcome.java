package org.quadkit.converters.internal.batch;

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

    /** The message gets the source's name, unless it starts with it. */
    static Outcome failed(Job job, String message) {
        String named = message.startsWith(job.source().toString()) ? message : job.source() + ": " + message;
        return new Outcome(job, Status.FAILED, 0, List.of(named));
    }
}
