package org.quadkit.viewer.internal.pipeline;

import com.google.common.base.Throwables;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicIntegerArray;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/**
 * Threads that share numbered tasks with the caller. Waking a thread can take a good part of a frame, so these spin
 * for a moment before they sleep.
 */
final class WorkerPool implements AutoCloseable {
    private static final long SPIN_NANOS = 400_000;

    /** One of several tasks; {@code worker} is below the pool's size, and is used by one thread at a time. */
    interface Task {
        void run(int worker, int number);
    }

    private static final class Job {
        final Task task;
        final int count;
        final Thread caller = Thread.currentThread();
        final AtomicIntegerArray taken;
        final AtomicInteger finished = new AtomicInteger();
        final AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();

        Job(Task task, int count) {
            this.task = task;
            this.count = count;
            taken = new AtomicIntegerArray(count);
        }
    }

    private final List<Thread> helpers = new ArrayList<>();
    /** Spinning only takes time from the others when there are more threads than cores. */
    private final long spinNanos;

    private volatile Job job = new Job((worker, number) -> {}, 0);
    private volatile boolean closed;

    WorkerPool(int size) {
        spinNanos = size <= Runtime.getRuntime().availableProcessors() ? SPIN_NANOS : 0;
        for (int i = 1; i < size; i++) {
            int worker = i;
            Thread thread = new Thread(() -> help(worker), "quadkit-render-" + worker);
            thread.setDaemon(true);
            helpers.add(thread);
            thread.start();
        }
    }

    /** Returns when all {@code count} tasks have ended, and throws what the first one to fail threw. */
    void run(int count, Task task) {
        Job started = new Job(task, count);
        job = started;
        helpers.forEach(LockSupport::unpark);
        work(started, 0);
        long since = System.nanoTime();
        while (started.finished.get() < count) {
            pause(since);
        }
        Throwable failure = started.failure.get();
        if (failure != null) {
            Throwables.throwIfUnchecked(failure);
            throw new IllegalStateException(failure);
        }
    }

    @Override
    public void close() {
        closed = true;
        helpers.forEach(LockSupport::unpark);
    }

    private void help(int worker) {
        long since = System.nanoTime();
        Job done = null;
        while (!closed) {
            Job current = job;
            if (current != done) {
                work(current, worker);
                done = current;
                since = System.nanoTime();
            } else {
                pause(since);
            }
        }
    }

    /** A worker starts at the task of its own number, whose data its core's cache still holds from last time. */
    private static void work(Job job, int worker) {
        for (int step = 0; step < job.count; step++) {
            int number = (worker + step) % job.count;
            if (job.taken.get(number) != 0 || !job.taken.compareAndSet(number, 0, 1)) {
                continue;
            }
            try {
                job.task.run(worker, number);
            } catch (RuntimeException | Error failure) {
                job.failure.compareAndSet(null, failure);
            }
            if (job.finished.incrementAndGet() == job.count && worker != 0) {
                LockSupport.unpark(job.caller);
            }
        }
    }

    private void pause(long since) {
        if (System.nanoTime() - since < spinNanos) {
            Thread.onSpinWait();
        } else {
            LockSupport.park(this);
        }
    }
}
