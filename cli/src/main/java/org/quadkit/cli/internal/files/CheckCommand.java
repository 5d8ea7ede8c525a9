package org.quadkit.cli.internal.files;

import java.io.IOException;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.quadkit.cli.internal.io.BatchProgress;
import org.quadkit.cli.internal.io.Exit;
import org.quadkit.cli.internal.io.Terminal;
import org.quadkit.cli.internal.options.SourceArguments;
import org.quadkit.converters.internal.importer.game.Engine;
import org.quadkit.converters.internal.source.Selection;
import org.quadkit.converters.internal.tool.check.CheckOptions;
import org.quadkit.converters.internal.tool.check.CollectionCheck;
import org.quadkit.converters.internal.tool.check.SourceCheck;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "check",
        description =
                "Finds missing assets and who needs them, broken files and levels, and what is over the engine's limits."
                        + " A folder that is no game is checked as a collection, each source on its own."
                        + " Exits with 1 if a player would meet a fault.",
        footer = {
            "  quadkit check baseoa",
            "  quadkit check mymap.pk3 --base ~/quake3/baseq3",
            "  quadkit check id1 start --json",
            "  quadkit check downloads --base ~/quake/id1"
        })
public final class CheckCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Mixin
    private SourceArguments source = new SourceArguments();

    @Option(
            names = "--all",
            description = "List every warning and note, not only the first of each group, and every source.")
    private boolean all;

    @Option(names = "--deep", description = "Decode every picture, not only those that look damaged.")
    private boolean deep;

    @Option(
            names = "--engine",
            paramLabel = "NAME",
            description = "Whose limits and rules count: original (the default), quakespasm, ironwail, yamagi,"
                    + " ioquake3 or xash.")
    private Engine engine = Engine.ORIGINAL;

    @Option(
            names = "--no-progs",
            description = "Check a Quake map by the stock rules, and not by its game's progs.dat.")
    private boolean noProgs;

    @Option(names = "--json", description = "Report everything as JSON: {\"errors\", \"warnings\", \"notes\"}.")
    private boolean json;

    public CheckCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws IOException {
        Selection what = source.selection(terminal);
        var options = new CheckOptions(deep, engine, !noProgs);
        Optional<CollectionCheck> collection = CollectionCheck.of(what, options);
        var view = new ViewLine(what.bases(), !noProgs);
        CheckReport report = collection.isPresent()
                ? check(collection.get(), view)
                : CheckReport.of(SourceCheck.of(what, options), what.source(), view);
        if (json) {
            terminal.json(report.json());
        } else {
            report.print(terminal, all);
        }
        return report.hasErrors() ? Exit.PARTLY_FAILED : Exit.DONE;
    }

    private CheckReport check(CollectionCheck collection, ViewLine view) {
        return CheckReport.of(
                collection.run(new BatchProgress<>(terminal, collection.sources())), collection.rest(), view);
    }
}
