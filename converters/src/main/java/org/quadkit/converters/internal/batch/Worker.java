package org.quadkit.converters.internal.batch;

import java.io.IOException;
import java.util.Optional;
import java.util.function.DoubleConsumer;

/** Does jobs, several at once. */
@FunctionalInterface
public interface Worker {
    /**
     * Empty if another process is at this job, so that it must be tried again later.
     *
     * @param progress hears which share of the job is done
     */
    Optional<Outcome> attempt(Job job, DoubleConsumer progress) throws IOException;
}
