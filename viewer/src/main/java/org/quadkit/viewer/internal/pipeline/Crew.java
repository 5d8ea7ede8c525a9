package org.quadkit.viewer.internal.pipeline;

import com.google.common.base.Throwables;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/**
 * Threads that share numbered tasks with the caller. A frame's phases last well under a millisecond, less than it takes
 * an executor to wake its threads, so these spin for a moment before they sleep.
 */
final class Crew implements AutoCloseable {
    private static final long SPIN_NANOS = 400_000;

    /** One of several tasks; {@code worker} is below the crew's size, and is used by one thread at a time. */
    interface Task {
        void run(int worker, int number);
    }

    private static final class Shift {
        final Task task;
        final int count;
        final Thread caller = Thread.currentThread();
        final AtomicInteger next = new AtomicInteger();
        final AtomicInteger finished = new AtomicInteger();
        final AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();

        Shift(Task task, int count) {
            this.task = task;
            this.count = count;
        }
    }

    private final List<Thread> helpers = new ArrayList<>();
    /** Spinning only takes time from the others when there are more threads than cores. */
    private final long spinNanos;

    private volatile Shift shift = new Shift((worker, number) -> {}, 0);
    private volatile boolean closed;

    Crew(int size) {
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
        Shift started = new Shift(task, count);
        shift = started;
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
        while (!closed) {
            Shift current = shift;
            if (current.next.get() < current.count) {
                work(current, worker);
                since = System.nanoTime();
            } else {
                pause(since);
            }
        }
    }

    private static void work(Shift shift, int worker) {
        for (int number = shift.next.getAndIncrement(); number < shift.count; number = shift.next.getAndIncrement()) {
            try {
                shift.task.run(worker, number);
            } catch (RuntimeException | Error failure) {
                shift.failure.compareAndSet(null, failure);
            }
            if (shift.finished.incrementAndGet() == shift.count && worker != 0) {
                LockSupport.unpark(shift.caller);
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
