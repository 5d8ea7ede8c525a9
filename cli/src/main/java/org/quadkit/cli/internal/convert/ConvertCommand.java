package org.quadkit.cli.internal.convert;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.quadkit.cli.internal.io.Exit;
import org.quadkit.cli.internal.io.OutputFile;
import org.quadkit.cli.internal.io.Terminal;
import org.quadkit.cli.internal.io.UsageException;
import org.quadkit.cli.internal.options.ColorArguments;
import org.quadkit.cli.internal.options.MatchArguments;
import org.quadkit.converters.SceneOptions;
import org.quadkit.converters.internal.source.Layout;
import org.quadkit.converters.internal.tool.batch.BatchRun;
import org.quadkit.converters.internal.tool.batch.Job;
import org.quadkit.converters.internal.tool.batch.Outcome;
import org.quadkit.converters.internal.tool.batch.PackMaker;
import org.quadkit.converters.internal.tool.batch.Plan;
import org.quadkit.formats.Warnings;
import org.quadkit.formats.archive.SearchPath;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "convert",
        description = "Converts each source to a .qpk pack, which opens with no game data. A bad source stops nothing,"
                + " and a second run skips what is up to date.",
        footer = {
            "  quadkit convert id1 --map start -o start.qpk",
            "  quadkit convert downloads --base ~/quake/id1 -o packs --json > report.json"
        })
public final class ConvertCommand implements Callable<Integer> {
    private static final int MAX_JOBS = 1024;

    private final Terminal terminal;

    @Parameters(
            arity = "1..*",
            paramLabel = "SOURCE",
            description = "A game folder, archive, map, model or picture, or a folder tree of them.")
    private List<Path> sources = new ArrayList<>();

    @Option(
            names = {"-o", "--output"},
            required = true,
            paramLabel = "OUT",
            description = "The pack, if it ends in .qpk; else a folder, which mirrors a tree.")
    private Path output = Path.of("");

    @Option(names = "--map", paramLabel = "NAME", description = "Take only this map and what it needs. Repeatable.")
    private List<String> maps = new ArrayList<>();

    @Option(
            names = "--base",
            paramLabel = "PATH",
            description =
                    "A game folder or archive to search below each source. Repeatable; the first is the strongest.")
    private List<Path> bases = new ArrayList<>();

    @Mixin
    private MatchArguments match = new MatchArguments();

    @Mixin
    private ColorArguments colors = new ColorArguments();

    @Option(
            names = {"-j", "--jobs"},
            paramLabel = "N",
            description = "How many sources to convert at once. Default: one a core, as far as the heap goes.")
    private int jobs = BatchRun.usualThreads(PackMaker.HEAP_A_JOB);

    @Option(
            names = "--force",
            description = "Also convert what is up to date, and let the pack of a damaged source replace a better one.")
    private boolean force;

    @Option(names = "--warnings", description = "Print the warnings of a batch, which each pack records anyway.")
    private boolean printsWarnings;

    @Option(names = "--json", description = "Report what became of each source as JSON.")
    private boolean json;

    public ConvertCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws IOException {
        UsageException.requireRange("--jobs", jobs, 1, MAX_JOBS);
        SceneOptions options = colors.applyTo(match.applyTo(SceneOptions.defaults()));
        // A wrong --base is one mistake, not a failure of every source.
        Layout.overBases(SearchPath.of(), bases, Warnings.IGNORE).close();
        Plan plan = plan();
        List<Path> inputs = plan.jobs().stream().map(Job::source).toList();
        OutputFile.protect(inputs, plan.jobs().stream().map(Job::pack).toList());
        OutputFile.protect(bases, plan.jobs().stream().map(Job::pack).toList());
        boolean isBatch = sources.size() > 1 || !inputs.equals(sources);

        var maker = new PackMaker(
                new PackMaker.Settings(
                        bases,
                        maps.stream().distinct().toList(),
                        isBatch,
                        options,
                        force,
                        ", which --force would replace"),
                !isBatch || printsWarnings ? terminal : Warnings.IGNORE);
        var report = new ConvertReport(terminal, plan, json);
        plan.sweep();
        List<Outcome> outcomes = BatchRun.run(plan.jobs(), jobs, maker, report);
        if (report.close(outcomes, maker.mapsNotFound(), isBatch)) {
            return Exit.DONE;
        }
        return !isBatch && outcomes.get(0).status() == Outcome.Status.FAILED ? Exit.FAILED : Exit.PARTLY_FAILED;
    }

    private Plan plan() {
        if (Plan.namesPack(output)) {
            UsageException.require(
                    sources.size() == 1, output + ": a pack holds one source; for several, -o must name a folder");
            return Plan.single(sources.get(0), output);
        }
        UsageException.require(
                Files.isDirectory(output) || !Files.exists(output),
                output + ": is not a folder, and a pack's name must end in .qpk");
        return Plan.of(sources, output);
    }
}
