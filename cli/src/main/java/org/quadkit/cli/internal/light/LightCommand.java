package org.quadkit.cli.internal.light;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.quadkit.cli.internal.io.Exit;
import org.quadkit.cli.internal.io.OutputFile;
import org.quadkit.cli.internal.io.Terminal;
import org.quadkit.cli.internal.io.UsageException;
import org.quadkit.cli.internal.options.GivenOptions;
import org.quadkit.cli.internal.options.MatchArguments;
import org.quadkit.cli.internal.options.SourceArguments;
import org.quadkit.converters.GameSource;
import org.quadkit.converters.Scene;
import org.quadkit.converters.SceneOptions;
import org.quadkit.converters.internal.access.SceneAccess;
import org.quadkit.converters.internal.importer.leak.LeakTrail;
import org.quadkit.converters.internal.tool.lightcheck.LightAnalysis;
import org.quadkit.reports.internal.light.LightPage;
import org.quadkit.reports.internal.light.LightSummary;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "light",
        description = "Finds dark floor, clipped light, unlit faces, seams and lights inside solids.",
        footer = {
            "  quadkit light id1 start -o light.html",
            "  quadkit light maps/mine.bsp --compare old/mine.bsp",
            "  quadkit light maps/mine.bsp --max dark=5%% --max buried=0"
        })
public final class LightCommand implements Callable<Integer> {
    private static final int BRIGHTEST = 255;
    private static final int MAX_SHOWN = 200;

    private final Terminal terminal;

    @Mixin
    private GivenOptions given = new GivenOptions();

    @Mixin
    private SourceArguments source = new SourceArguments();

    @Option(
            names = {"-o", "--output"},
            paramLabel = "OUT.html",
            description = "Also write a page with pictures.")
    private @Nullable Path output;

    @Option(names = "--compare", paramLabel = "OTHER.bsp", description = "An earlier compile: show what has changed.")
    private @Nullable Path other;

    @Option(
            names = "--max",
            paramLabel = "KIND=N[%]",
            description = "Exit with 1 above N places, or N percent of the area. KIND is dark, clipped, unlit, seam,"
                    + " buried, brighter or darker. Repeatable.")
    private List<String> limits = new ArrayList<>();

    @Option(
            names = "--dark",
            paramLabel = "LEVEL",
            description = "Floor below this level is dark. Default: ${DEFAULT-VALUE}.")
    private int dark = LightAnalysis.Levels.USUAL.dark();

    @Option(
            names = "--seam",
            paramLabel = "LEVELS",
            description = "The least jump that is a seam. Default: ${DEFAULT-VALUE}.")
    private int seam = LightAnalysis.Levels.USUAL.seam();

    @Option(
            names = "--change",
            paramLabel = "LEVELS",
            description = "The least change that counts. Default: ${DEFAULT-VALUE}.")
    private int change = LightAnalysis.Levels.USUAL.change();

    @Option(names = "--places", paramLabel = "N", description = "How many places to show. Default: ${DEFAULT-VALUE}.")
    private int maxShown = 10;

    @Mixin
    private MatchArguments match = new MatchArguments();

    @Option(names = "--json", description = "Report as JSON, with every place.")
    private boolean json;

    public LightCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws IOException {
        List<LightLimit> parsed = limits.stream()
                .map(text -> LightLimit.parse(text, other != null))
                .toList();
        checkOptions();
        try (GameSource game = source.open(terminal);
                GameSource earlier = other == null ? null : GameSource.open(other, source.bases(), terminal)) {
            Scene scene = load(game, source.name());
            Scene before = earlier == null ? null : load(earlier, earlier.maps().size() > 1 ? scene.name() : null);
            var analysis = new LightAnalysis(
                    SceneAccess.world(scene),
                    before == null ? null : SceneAccess.world(before),
                    new LightAnalysis.Levels(dark, seam, change));
            var report = new LightReport(
                    new LightSummary(scene.name(), analysis, maxShown),
                    viewArguments(),
                    LeakTrail.isIn(SceneAccess.world(scene)));
            if (output != null) {
                byte[] page = LightPage.of(report.summary(), report::command, dark, scene, before)
                        .getBytes(UTF_8);
                OutputFile.write(output, out -> out.write(page));
            }
            return finish(report, parsed);
        }
    }

    private void checkOptions() {
        UsageException.requireRange("--dark", dark, 1, BRIGHTEST);
        UsageException.requireRange("--seam", seam, 1, BRIGHTEST);
        UsageException.requireRange("--change", change, 1, BRIGHTEST);
        UsageException.requireRange("--places", maxShown, 0, MAX_SHOWN);
        given.onlyIf(other != null, "--compare", "--change");
        if (output != null) {
            OutputFile.requireEnding(output, "the report is a web page", "html", "htm");
        } else if (json) {
            given.among("--places").forEach(name -> terminal.ignores(name, "on --json, which has every place"));
        }
    }

    private Scene load(GameSource game, @Nullable String name) throws IOException {
        SceneOptions options = match.applyTo(SceneOptions.defaults()).withModels(false);
        Scene scene = name == null ? game.load(options) : game.load(name, options);
        UsageException.require(scene.isMap(), scene.name() + ": is not a map, so it has no light to check");
        return scene;
    }

    private List<String> viewArguments() {

        List<String> words = new ArrayList<>(match.words());
        source.bases().forEach(base -> words.add("--base=" + base));
        List<String> map = Stream.concat(Stream.of(source.path().toString()), Stream.ofNullable(source.name()))
                .toList();
        if (map.stream().anyMatch(word -> word.startsWith("-"))) {
            words.add("--");
        }
        words.addAll(map);
        return words;
    }

    private int finish(LightReport report, List<LightLimit> parsed) {
        List<String> errors = new ArrayList<>();
        parsed.forEach(limit -> limit.breach(report.summary().analysis()).ifPresent(errors::add));
        if (!parsed.isEmpty() && report.summary().analysis().litArea() == 0) {
            errors.add("the map has no baked light, so it meets no --max");
        }
        if (!json) {
            report.print(terminal);
        }
        errors.forEach(terminal::error);
        if (json) {
            terminal.json(report.json());
        }
        return errors.isEmpty() ? Exit.DONE : Exit.PARTLY_FAILED;
    }
}
