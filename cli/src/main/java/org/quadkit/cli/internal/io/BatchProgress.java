package org.quadkit.cli.internal.io;

import com.google.common.base.Stopwatch;
import java.util.List;
import org.quadkit.converters.internal.tool.batch.BatchRun;
import org.quadkit.converters.internal.tool.batch.Task;

/** Keeps a progress bar on the terminal while a batch runs. */
public class BatchProgress<T extends Task, R> implements BatchRun.Listener<T, R> {
    private final Terminal terminal;
    private final ProgressBar bar;

    public BatchProgress(Terminal terminal, List<T> tasks) {
        this.terminal = terminal;
        bar = new ProgressBar(tasks, Stopwatch.createStarted()::elapsed);
        terminal.status(bar.line());
    }

    @Override
    public synchronized void advanced(T task, double share) {
        bar.advanced(task, share);
        terminal.status(bar.line());
    }

    @Override
    public synchronized void finished(T task, R result) {
        bar.finished(task, tookWork(result));
        terminal.status(bar.line());
    }

    @Override
    public String describe(Throwable failure) {
        return Exit.describe(failure);
    }

    /** False for a task that was skipped. */
    protected boolean tookWork(R result) {
        return true;
    }
}
