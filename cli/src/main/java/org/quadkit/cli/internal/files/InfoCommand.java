package org.quadkit.cli.internal.files;

import com.google.common.base.Strings;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.Callable;
import org.quadkit.cli.internal.io.Batch;
import org.quadkit.cli.internal.io.Exit;
import org.quadkit.cli.internal.io.Json;
import org.quadkit.cli.internal.io.ShortList;
import org.quadkit.cli.internal.io.Terminal;
import org.quadkit.cli.internal.io.UsageException;
import org.quadkit.cli.internal.options.GivenOptions;
import org.quadkit.cli.internal.options.MatchArguments;
import org.quadkit.cli.internal.options.SourceArguments;
import org.quadkit.converters.GameSource;
import org.quadkit.converters.Scene;
import org.quadkit.converters.SceneOptions;
import org.quadkit.converters.internal.access.SceneAccess;
import org.quadkit.converters.internal.tool.info.SourceSummaries;
import org.quadkit.converters.internal.tool.info.SpawnReport;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "info",
        description = "Says what a map, model, sprite, picture, script, archive or game folder holds.",
        footer = {"  quadkit info id1 start", "  quadkit info id1 progs/ogre.mdl --json", "  quadkit info pak0.pk3"})
public final class InfoCommand implements Callable<Integer> {
    private static final int MAX_LISTED = 12;

    private final Terminal terminal;

    @Mixin
    private SourceArguments source = new SourceArguments();

    @Mixin
    private GivenOptions given = new GivenOptions();

    @Option(
            names = "--spawned",
            description = "For a map: also what it shows, and where, once the game has run for a while.")
    private boolean spawned;

    @Option(
            names = "--time",
            paramLabel = "SECONDS",
            description = "For --spawned: how long the game runs. Default: 2.")
    private double seconds = 2;

    @Mixin
    private MatchArguments match = new MatchArguments();

    @Option(names = "--json", description = "Report as JSON, with every list in full.")
    private boolean json;

    public InfoCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws IOException {
        given.onlyIf(spawned, "--spawned", "--time", "--skill", "--rules", "--no-progs");
        SpawnReport report = spawned ? spawnReport() : null;
        var faults = new Batch(terminal, json, "facts");
        Map<String, Object> facts = SourceSummaries.of(
                        source.selection(terminal), source.name() == null ? faults.faultsOf(source.path()) : terminal)
                .fields();
        if (!source.bases().isEmpty() && source.name() == null && !spawned) {
            terminal.ignores("--base", "without a NAME to look for");
        }
        if (json) {
            for (String ofPack : List.of("failures", "warnings")) {
                facts.computeIfPresent(ofPack, (key, texts) -> Json.messages((List<?>) texts));
            }
            if (report != null) {
                facts.put("spawned", report.fields());
            }
            terminal.json(facts);
        } else {
            facts.forEach(this::print);
            if (report != null) {
                report.lines().forEach(line -> print("spawned", line));
            }
        }
        return faults.hasFailures() ? Exit.PARTLY_FAILED : Exit.DONE;
    }

    private SpawnReport spawnReport() throws IOException {
        SceneOptions options = match.applyTo(SceneOptions.defaults()).withModels(false);
        try (GameSource game = source.open(terminal)) {
            String name = source.name();
            Scene scene = name == null ? game.load(options) : game.load(name, options);
            UsageException.require(scene.isMap(), "--spawned needs a map, which " + scene.name() + " is not");
            return SpawnReport.of(SceneAccess.world(scene), seconds, terminal);
        }
    }

    private void print(String name, Object value) {
        String text = String.valueOf(value);
        if (value instanceof Map<?, ?> map) {
            text = ShortList.of(
                    map.entrySet().stream()
                            .map(item -> item.getKey() + " " + item.getValue())
                            .toList(),
                    MAX_LISTED);
        } else if (value instanceof List<?> list) {
            text = ShortList.of(list, MAX_LISTED);
        } else if (value instanceof Boolean yes) {
            text = yes ? "yes" : "no";
        }
        if (!text.isEmpty()) {
            terminal.result(Strings.padEnd(name.replaceAll("(?=[A-Z])", " ").toLowerCase(Locale.ROOT), 16, ' ') + text);
        }
    }
}
