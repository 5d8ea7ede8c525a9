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
import org.quadkit.cli.internal.options.SourceArguments;
import org.quadkit.converters.internal.tool.info.SourceSummaries;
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

    @Option(names = "--json", description = "Report as JSON, with every list in full.")
    private boolean json;

    public InfoCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws IOException {
        var faults = new Batch(terminal, json, "facts");
        Map<String, Object> facts = SourceSummaries.of(
                        source.selection(terminal), source.name() == null ? faults.faultsOf(source.path()) : terminal)
                .fields();
        if (!source.bases().isEmpty() && source.name() == null) {
            terminal.ignores("--base", "without a NAME to look for");
        }
        if (json) {
            for (String ofPack : List.of("failures", "warnings")) {
                facts.computeIfPresent(ofPack, (key, texts) -> Json.messages((List<?>) texts));
            }
            terminal.json(facts);
        } else {
            facts.forEach(this::print);
        }
        return faults.hasFailures() ? Exit.PARTLY_FAILED : Exit.DONE;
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
