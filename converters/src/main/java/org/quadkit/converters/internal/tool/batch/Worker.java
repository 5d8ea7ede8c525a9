package org.quadkit.converters.internal.tool.batch;

import java.io.IOException;
import java.util.Optional;
import java.util.function.DoubleConsumer;

/** Does tasks, several at once, each to a result {@code R}. */
public interface Worker<T extends Task, R> {
    /**
     * Empty if another process is at this task, so that it must be tried again later.
     *
     * @param progress hears which share of the task is done
     */
    Optional<R> attempt(T task, DoubleConsumer progress) throws IOException;

    /** The result of an attempt that threw. */
    R failed(T task, String message);
}
