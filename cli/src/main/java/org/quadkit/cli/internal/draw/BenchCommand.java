package org.quadkit.cli.internal.draw;

import com.google.common.base.Ticker;
import com.google.common.collect.ImmutableMap;
import com.google.common.math.Quantiles;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.quadkit.cli.internal.io.Batch;
import org.quadkit.cli.internal.io.Terminal;
import org.quadkit.cli.internal.options.SourceArguments;
import org.quadkit.converters.GameSource;
import org.quadkit.reports.internal.bench.Benchmark;
import org.quadkit.reports.internal.bench.WalkBenchmark;
import org.quadkit.reports.internal.views.Settings;
import org.quadkit.reports.internal.views.Size;
import org.quadkit.reports.internal.views.View;
import org.quadkit.reports.internal.views.ViewBatch;
import org.quadkit.viewer.internal.access.RendererAccess;
import org.quadkit.viewer.internal.kernel.KernelChoice;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "bench",
        description = "Times whole frames with the clock running, and prints each view's median in milliseconds.",
        footer = {
            "  quadkit bench id1 start --size 1920x1080 --threads 2",
            "  quadkit bench id1 --views views.tsv --game quake1 --json"
        })
public final class BenchCommand implements Callable<Integer> {
    private final Terminal terminal;
    private final Benchmark benchmark = new Benchmark(Ticker.systemTicker());
    private final List<Double> millis = new ArrayList<>();

    @Mixin
    private SourceArguments source = new SourceArguments();

    @Mixin
    private ViewsTableArguments table = new ViewsTableArguments();

    @Mixin
    private ViewArguments options = new ViewArguments();

    @Option(
            names = "--duration",
            paramLabel = "SECONDS",
            description =
                    "How long each view is timed. It is first drawn untimed for half as long, and again while Java is still compiling. Default: 1.")
    private Duration duration = Duration.ofSeconds(1);

    @Option(
            names = "--moving",
            description =
                    "Walk and turn from each view, 60 frames for each second of --duration. Adds the 99th percentile"
                            + " of a frame's time over the median of its neighbours (spike), and the bytes that a frame allocates.")
    private boolean moving;

    @Option(names = "--json", description = "Report as JSON: {\"views\": [{\"id\", \"ms\"}]}.")
    private boolean json;

    public BenchCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws IOException {
        Settings settings = options.settings(Size.PICTURE);
        List<View> views = table.views(source, options, terminal);
        options.warnOfIgnoredOptions(settings, terminal);
        if (!settings.render().scalar() && !duration.isZero() && !KernelChoice.awaitWarmUp()) {
            terminal.warn(
                    "bench",
                    "vector instructions are missing, or were not compiled in time, so the scalar code is timed");
        }
        Batch batch = new Batch(terminal, json, "views");
        try (GameSource game = source.open(terminal)) {
            ViewBatch.run(game, views, settings, batch::failed, prepared -> {
                settings.warnOfLights(prepared.scene(), terminal);
                if (moving) {
                    reportMoving(prepared, batch);
                } else {
                    reportStill(prepared, batch);
                }
            });
        }
        if (!json && millis.size() > 1) {
            terminal.result(line("median", Quantiles.median().compute(millis)));
        }
        return batch.finish();
    }

    private void reportStill(ViewBatch.PreparedView prepared, Batch batch) {
        warmUp(prepared);
        double ms = benchmark.medianMillis(prepared::drawAt, prepared.view().seconds(), duration);
        millis.add(ms);
        long raysBefore = RendererAccess.raysTraced(prepared.renderer());
        prepared.drawAt(prepared.view().seconds());
        long raysPerSecond = Math.round((RendererAccess.raysTraced(prepared.renderer()) - raysBefore) * 1000 / ms);
        if (raysPerSecond == 0) {
            batch.succeeded(line(prepared.id(), ms), ImmutableMap.of("id", prepared.id(), "ms", ms));
        } else {
            batch.succeeded(
                    line(prepared.id(), ms)
                            + String.format(Locale.ROOT, " %6.1f million rays a second", raysPerSecond / 1e6),
                    ImmutableMap.of("id", prepared.id(), "ms", ms, "raysPerSecond", raysPerSecond));
        }
    }

    private void reportMoving(ViewBatch.PreparedView prepared, Batch batch) {
        // As the window does while it loads.
        prepared.renderer().prepare();
        int frames = (int) Math.max(1, duration.toMillis() * WalkBenchmark.FRAMES_PER_SECOND / 1000);
        WalkBenchmark.warmUp(prepared, millis.isEmpty() ? 3 * frames : frames);
        WalkBenchmark.Result result = WalkBenchmark.measure(prepared, frames);
        millis.add(result.millis());
        batch.succeeded(
                line(prepared.id(), result.millis())
                        + String.format(Locale.ROOT, "  spike %.2f  %d bytes", result.spike(), result.bytes()),
                ImmutableMap.of(
                        "id",
                        prepared.id(),
                        "ms",
                        result.millis(),
                        "spike",
                        result.spike(),
                        "allocatedBytes",
                        result.bytes()));
    }

    private void warmUp(ViewBatch.PreparedView prepared) {
        double seconds = prepared.view().seconds();
        // The first frame converts the textures in sight, which must not use up the JIT's time to warm up.
        prepared.drawAt(seconds);
        benchmark.warmUp(prepared::drawAt, seconds, duration.dividedBy(2), Benchmark::millisCompiling);
    }

    private static String line(String id, double ms) {
        return String.format(Locale.ROOT, "%-28s %8.2f ms", id, ms);
    }
}
