package org.quadkit.reports.internal.bench;

import com.google.common.base.Ticker;
import com.google.common.math.Quantiles;
import java.lang.management.CompilationMXBean;
import java.lang.management.ManagementFactory;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.function.LongSupplier;

/** Times frames while the scene's clock runs, as it does in the window. */
public final class Benchmark {
    private static final int MIN_FRAMES = 5;
    private static final int MAX_ROUNDS = 12;

    private final Ticker ticker;

    public Benchmark(Ticker ticker) {
        this.ticker = ticker;
    }

    /** Draws frames for {@code duration}, the first at {@code seconds}, and returns their median in milliseconds. */
    public double medianMillis(DoubleConsumer drawAt, double seconds, Duration duration) {
        List<Long> nanos = new ArrayList<>();
        long elapsed = 0;
        long start = ticker.read();
        while (elapsed < duration.toNanos() || nanos.size() < MIN_FRAMES) {
            drawAt.accept(seconds + elapsed / 1e9);
            long now = ticker.read() - start;
            nanos.add(now - elapsed);
            elapsed = now;
        }
        return Quantiles.median().compute(nanos) / 1e6;
    }

    /** Draws for a round, and for another while the compiler, which takes a core from the frames, was busy in the last. */
    public void warmUp(DoubleConsumer drawAt, double seconds, Duration round, LongSupplier millisCompiling) {
        for (int rounds = 0; rounds < MAX_ROUNDS; rounds++) {
            long before = millisCompiling.getAsLong();
            medianMillis(drawAt, seconds, round);
            if (round.isZero() || millisCompiling.getAsLong() - before <= round.toMillis() / 10) {
                return;
            }
        }
    }

    /** The time that the JIT compiler has spent, or 0 if the JVM does not tell. */
    public static long millisCompiling() {
        CompilationMXBean compiler = ManagementFactory.getCompilationMXBean();
        return compiler != null && compiler.isCompilationTimeMonitoringSupported()
                ? compiler.getTotalCompilationTime()
                : 0;
    }
}
