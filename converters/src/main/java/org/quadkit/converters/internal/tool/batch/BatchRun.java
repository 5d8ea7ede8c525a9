package org.quadkit.converters.internal.tool.batch;

import com.google.common.base.Throwables;
import com.google.common.util.concurrent.Futures;
import com.google.common.util.concurrent.Uninterruptibles;
import java.io.IOException;
import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.IntStream;

/** Runs jobs side by side, so that none of them can stop another. Memory grows with the threads, not with the jobs. */
public final class BatchRun<T extends Task, R> {
    private static final Duration FIRST_WAIT = Duration.ofMillis(200);
    private static final int MAX_DOUBLINGS = 5;

    /** Hears from every thread of a run. */
    public interface Listener<T, R> {
        /** About {@code share} of the job is done. */
        void advanced(T job, double share);

        void finished(T job, R outcome);

        /** One line for the user. */
        String describe(Throwable failure);
    }

    private final Worker<T, R> worker;
    private final Listener<T, R> listener;
    private final Map<T, R> outcomes = new ConcurrentHashMap<>();

    private BatchRun(Worker<T, R> worker, Listener<T, R> listener) {
        this.worker = worker;
        this.listener = listener;
    }

    /** A job a core, as far as the heap goes. Each job also spreads its own work over the cores. */
    public static int usualThreads(long heapAJob) {
        Runtime runtime = Runtime.getRuntime();
        return (int) Math.max(1, Math.min(runtime.availableProcessors(), runtime.maxMemory() / heapAJob));
    }

    /** Returns an outcome for each job, in their order. */
    public static <T extends Task, R> List<R> run(
            List<T> jobs, int threads, Worker<T, R> worker, Listener<T, R> listener) {
        var run = new BatchRun<>(worker, listener);
        List<T> left = jobs;
        if (threads > 1 && jobs.size() > 1) {
            run.sideBySide(jobs, Math.min(threads, jobs.size()));
            left = run.unfinished(jobs);
        }
        // One at a time: those that ran out of memory in company, and those that another process had claimed.
        for (int round = 0; !left.isEmpty(); round++) {
            if (round > 0) {
                Uninterruptibles.sleepUninterruptibly(FIRST_WAIT.multipliedBy(1L << Math.min(round, MAX_DOUBLINGS)));
            }
            left.forEach(job -> run.attempt(job, true));
            left = run.unfinished(left);
        }
        return jobs.stream().map(run.outcomes::get).toList();
    }

    /** The largest go first, so that no core is left with one of them at the end. */
    private void sideBySide(List<T> jobs, int threads) {
        Queue<T> queue = new ConcurrentLinkedQueue<>(jobs.stream()
                .sorted(Comparator.<T>comparingLong(Task::bytes).reversed())
                .toList());
        ExecutorService pool = Executors.newFixedThreadPool(threads);
        try {
            IntStream.range(0, threads)
                    .<Future<?>>mapToObj(thread -> pool.submit(() -> drain(queue)))
                    .toList()
                    .forEach(Futures::getUnchecked);
        } finally {
            pool.shutdownNow();
        }
    }

    private void drain(Queue<T> queue) {
        for (T job = queue.poll(); job != null; job = queue.poll()) {
            try {
                attempt(job, false);
            } catch (OutOfMemoryError whileReporting) {
                // Another job has filled the heap. If this one has no outcome yet, it is tried again alone.
            }
        }
    }

    private void attempt(T job, boolean alone) {
        Optional<R> outcome;
        try {
            outcome = worker.attempt(job, share -> listener.advanced(job, share));
        } catch (IOException | RuntimeException | Error e) {
            boolean mayFitAlone =
                    !alone && Throwables.getCausalChain(e).stream().anyMatch(OutOfMemoryError.class::isInstance);
            outcome = mayFitAlone ? Optional.empty() : Optional.of(worker.failed(job, listener.describe(e)));
        }
        if (outcome.isPresent()) {
            outcomes.put(job, outcome.get());
            listener.finished(job, outcome.get());
        }
    }

    private List<T> unfinished(List<T> jobs) {
        return jobs.stream().filter(job -> !outcomes.containsKey(job)).toList();
    }
}
