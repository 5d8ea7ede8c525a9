package org.quadkit.cli.internal.draw;

import static java.util.Objects.requireNonNullElse;
import static org.quadkit.cli.internal.io.UsageException.checked;

import org.jspecify.annotations.Nullable;
import org.quadkit.cli.internal.io.UsageException;
import org.quadkit.converters.SceneOptions;
import org.quadkit.converters.internal.color.IndexRange;
import picocli.CommandLine.Option;

/** Colour swaps and palette animation. */
final class SwapArguments {
    private static final double DEFAULT_RATE = 10;

    @Option(
            names = "--shirt",
            paramLabel = "0-13",
            description = "The shirt of models with Quake skins. Default: 1, as painted.")
    private int shirt = 1;

    @Option(names = "--trousers", paramLabel = "0-13", description = "Their trousers. Default: 6, as painted.")
    private int trousers = 6;

    @Option(names = "--cycle", paramLabel = "A-B", description = "Rotate the colours of these palette indices.")
    private @Nullable IndexRange cycle;

    @Option(names = "--cycle-rate", paramLabel = "STEPS", description = "Steps of --cycle a second. Default: 10.")
    private @Nullable Double cycleRate;

    SceneOptions applyTo(SceneOptions options) {
        SceneOptions dressed = checked("--shirt or --trousers", () -> options.withPlayerColors(shirt, trousers));
        if (cycle == null) {
            UsageException.require(cycleRate == null, "--cycle-rate needs --cycle");
            return dressed;
        }
        return dressed.withCycle(
                cycle.first(),
                cycle.last(),
                requireNonNullElse(cycleRate, DEFAULT_RATE).floatValue());
    }
}
