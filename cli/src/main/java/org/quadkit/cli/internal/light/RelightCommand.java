package org.quadkit.cli.internal.light;

import com.google.common.base.Ascii;
import com.google.common.math.PairedStats;
import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.quadkit.cli.internal.io.Exit;
import org.quadkit.cli.internal.io.OutputFile;
import org.quadkit.cli.internal.io.Terminal;
import org.quadkit.cli.internal.io.UsageException;
import org.quadkit.cli.internal.options.MatchArguments;
import org.quadkit.cli.internal.options.SourceArguments;
import org.quadkit.converters.GameSource;
import org.quadkit.converters.SceneOptions;
import org.quadkit.converters.internal.scene.Illumination;
import org.quadkit.converters.internal.tool.relight.Relighting;
import org.quadkit.converters.internal.trace.bake.LightBaker;
import org.quadkit.viewer.RenderOptions;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "relight",
        description = "Bakes path-traced light into a .qpk, or a .lit for a Quake map, and compares it with the map's.",
        footer = {
            "  quadkit relight id1 start -o id1/maps/start.lit",
            "  quadkit relight baseoa kaos --samples 32 --bounces 2 -o kaos.qpk"
        })
public final class RelightCommand implements Callable<Integer> {

    private final Terminal terminal;

    @Mixin
    private SourceArguments source = new SourceArguments();

    @Option(
            names = {"-o", "--output"},
            paramLabel = "OUT",
            description = "A .qpk or .lit. Without it, only the comparison is made.")
    private @Nullable Path output;

    @Option(names = "--samples", paramLabel = "N", description = "Paths for each lightmap sample. Default: 256.")
    private int samples = 256;

    @Option(names = "--bounces", paramLabel = "N", description = "How often light is reflected. Default: 1.")
    private int bounces = 1;

    @Option(names = "--seed", paramLabel = "N", description = "The same seed gives the same light. Default: 0.")
    private long seed;

    @Mixin
    private MatchArguments match = new MatchArguments();

    @Option(names = "--json", description = "Report as JSON.")
    private boolean json;

    public RelightCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws IOException {
        // The limits are those of a traced picture.
        UsageException.checked("--samples", () -> RenderOptions.defaults().withSamples(samples));
        UsageException.checked("--bounces", () -> RenderOptions.defaults().withBounces(bounces));
        SceneOptions options = match.applyTo(SceneOptions.defaults());
        String ending = output == null ? "" : OutputFile.ending(output);
        if (output != null) {
            UsageException.require(
                    ending.equals("qpk") || ending.equals("lit"), output + ": OUT must be a .qpk or .lit");
        }
        try (GameSource game = source.open(terminal)) {
            var relighting =
                    new Relighting(game, source.name(), options, new LightBaker(samples, bounces, seed), terminal);
            if (output != null) {
                if (relighting.lights().isDark()) {
                    throw new IOException(output + ": is not written, since the map would be black");
                }
                OutputFile.write(
                        output, ending.equals("lit") ? out -> out.write(relighting.lit()) : relighting::writePack);
            }
            report(relighting.lights(), relighting.result());
        }
        return Exit.DONE;
    }

    private void report(Illumination lights, LightBaker.Result result) {
        PairedStats agreement = result.agreement();
        Map<String, Object> facts = new LinkedHashMap<>();
        facts.put("map", result.world().name());
        facts.put("lamps", lights.lamps().size());
        facts.put("suns", lights.suns().size());
        facts.put("areaLights", lights.panels().size());
        facts.put("lightmapSamples", agreement.count());
        if (agreement.count() > 0) {
            facts.put("bakedMean", rounded(agreement.xStats().mean()));
            facts.put("tracedMean", rounded(agreement.yStats().mean()));
            if (agreement.xStats().populationVariance() > 0
                    && agreement.yStats().populationVariance() > 0) {
                facts.put("correlation", rounded(agreement.pearsonsCorrelationCoefficient()));
            }
        }
        if (output != null) {
            facts.put("file", output.toString());
        }
        if (json) {
            terminal.json(facts);
        } else {
            facts.forEach((key, value) ->
                    terminal.result(Ascii.toLowerCase(key.replaceAll("(?=[A-Z])", " ")) + ": " + value));
        }
    }

    private static double rounded(double value) {
        return Math.round(value * 1000) / 1000.0;
    }
}
