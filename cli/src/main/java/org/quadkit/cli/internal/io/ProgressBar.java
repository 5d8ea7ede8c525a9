package org.quadkit.cli.internal.io;

import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Supplier;
import org.quadkit.converters.internal.tool.batch.Task;

/** The line that shows how far a batch is. Work is counted in bytes of source. For one thread at a time. */
final class ProgressBar {
    private static final int WIDTH = 24;

    private final int jobs;
    private final Supplier<Duration> elapsed;
    private final Map<Task, Double> running = new HashMap<>();
    private int finished;
    private long workBytes;
    private long doneBytes;

    ProgressBar(List<? extends Task> jobs, Supplier<Duration> elapsed) {
        this.jobs = jobs.size();
        this.elapsed = elapsed;
        workBytes = jobs.stream().mapToLong(Task::bytes).sum();
    }

    void advanced(Task job, double share) {
        running.put(job, share);
    }

    void finished(Task job, boolean tookWork) {
        running.remove(job);
        finished++;
        if (tookWork) {
            doneBytes += job.bytes();
        } else {
            // It took next to no time, and must not make the rest look quick.
            workBytes -= job.bytes();
        }
    }

    String line() {
        double done = doneBytes
                + running.entrySet().stream()
                        .mapToDouble(job -> job.getKey().bytes() * job.getValue())
                        .sum();
        double share = workBytes == 0 ? 1 : Math.min(1, done / workBytes);
        int filled = (int) (share * WIDTH);
        String bar = "#".repeat(filled) + "-".repeat(WIDTH - filled);
        return String.format(Locale.ROOT, "[%s] %3d%%  %d/%d", bar, (int) (100 * share), finished, jobs)
                + (share > 0 ? timeLeft(share) : "");
    }

    private String timeLeft(double share) {
        Duration left = Duration.ofSeconds(Math.round(elapsed.get().toMillis() / 1000.0 * (1 - share) / share));
        return String.format(
                Locale.ROOT, "  %d:%02d:%02d left", left.toHours(), left.toMinutesPart(), left.toSecondsPart());
    }
}
