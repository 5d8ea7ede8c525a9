package org.quadkit.cli.internal.draw;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.base.Ticker;
import com.google.gson.JsonObject;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.quadkit.cli.Run;
import org.quadkit.reports.internal.bench.Benchmark;
import org.quadkit.reports.internal.bench.WalkBenchmark;

class BenchTest {
    private long nanos;

    @Test
    void givesTheMedianFrameAndRunsTheClock() {
        int[] frameMillis = {500, 125, 250, 125, 125, 999};
        List<Double> clock = new ArrayList<>();
        Benchmark benchmark = new Benchmark(new Ticker() {
            @Override
            public long read() {
                return nanos;
            }
        });

        double median = benchmark.medianMillis(
                seconds -> {
                    nanos += frameMillis[clock.size()] * 1_000_000L;
                    clock.add(seconds);
                },
                2,
                Duration.ofMillis(1100));

        assertThat(median).isEqualTo(125);
        assertThat(clock).containsExactly(2.0, 2.5, 2.625, 2.875, 3.0);
    }

    @Test
    void reportsEachViewAsJson() {
        Run run = Run.of("bench", Run.DEMO, "--size", "64x48", "--duration", "0", "--json");

        JsonObject view = run.json().getAsJsonArray("views").get(0).getAsJsonObject();
        assertThat(run.exitCode()).isZero();
        assertThat(view.get("id").getAsString()).isEqualTo("demo");
        assertThat(view.get("ms").getAsDouble()).isPositive();
    }

    @Test
    void aSpikeIsMeasuredAgainstItsNeighboursAndNotAgainstTheWholeWalk() {
        double[] millis = IntStream.range(0, 201)
                .mapToDouble(frame -> frame < 100 ? 2 : 20)
                .toArray();
        assertThat(WalkBenchmark.spike(millis)).isEqualTo(1);

        millis[10] = 5;
        millis[30] = 5;
        millis[50] = 6;
        assertThat(WalkBenchmark.spike(millis)).isEqualTo(2.5);
    }

    @Test
    void aWalkReportsItsSpikeAndItsAllocation() {
        Run run = Run.of("bench", Run.DEMO, "--size", "64x48", "--duration", "0.2", "--moving", "--json");

        JsonObject view = run.json().getAsJsonArray("views").get(0).getAsJsonObject();
        assertThat(view.get("spike").getAsDouble()).isPositive();
        assertThat(view.get("allocatedBytes").getAsLong()).isPositive();
    }

    @Test
    void warmsUpUntilTheCompilerRests() {
        Benchmark benchmark = new Benchmark(new Ticker() {
            @Override
            public long read() {
                return nanos;
            }
        });

        // The compiler works for the first 2.5 seconds.
        benchmark.warmUp(
                seconds -> nanos += 100_000_000, 0, Duration.ofSeconds(1), () -> Math.min(2500, nanos / 1_000_000));

        assertThat(nanos).isEqualTo(4_000_000_000L);
    }
}
