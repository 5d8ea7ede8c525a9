package org.quadkit.cli.internal.draw;

import com.google.common.collect.ImmutableMap;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.quadkit.cli.internal.io.Batch;
import org.quadkit.cli.internal.io.OutputFile;
import org.quadkit.cli.internal.io.Terminal;
import org.quadkit.cli.internal.options.SourceArguments;
import org.quadkit.converters.GameSource;
import org.quadkit.reports.internal.views.Settings;
import org.quadkit.reports.internal.views.Size;
import org.quadkit.reports.internal.views.View;
import org.quadkit.reports.internal.views.ViewBatch;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "render",
        description =
                "Draws a frame to a PNG or several to a GIF, or does so for each row of a table. Needs no display.",
        footer = {
            "  quadkit render id1 start -o start.png",
            "  quadkit render baseoa oa_dm1 --pos 1128,1424,98 --angles 10,-135 -o dm1.png",
            "  quadkit render id1 start --overview --size 1600x1600 -o plan.png",
            "  quadkit render id1 progs/ogre.mdl --frames 40 -o ogre.gif",
            "  quadkit render id1 --views views.tsv --game quake1 -o shots"
        })
public final class RenderCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Mixin
    private SourceArguments source = new SourceArguments();

    @Option(
            names = {"-o", "--output"},
            required = true,
            paramLabel = "OUT",
            description = "The PNG or GIF to write; with --views, the folder for them.")
    private Path output = Path.of("");

    @Mixin
    private ViewsTableArguments table = new ViewsTableArguments();

    @Mixin
    private OverviewArguments overview = new OverviewArguments();

    @Mixin
    private GifArguments gif = new GifArguments();

    @Mixin
    private ViewArguments options = new ViewArguments();

    @Option(names = "--json", description = "Report the files written as JSON.")
    private boolean json;

    public RenderCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws IOException {
        Settings settings = options.settings(Size.PICTURE);
        List<View> views = table.views(source, options, terminal);
        ViewBatch.SetupFactory setupFactory = overview.setupFactory(table, options.view(source.name()), settings);
        gif.check(settings.render());
        if (!table.isGiven()) {
            gif.checkName(output);
            source.protectNamedFile(output);
        }
        options.warnOfIgnoredOptions(settings, terminal);
        Batch batch = new Batch(terminal, json, "views");
        try (GameSource game = source.open(terminal)) {
            if (table.isGiven()) {
                OutputFile.makeFolder(output);
            }
            ViewBatch.run(game, views, settings, setupFactory, batch::failed, prepared -> {
                Path file = table.isGiven() ? output.resolve(prepared.id() + gif.ending()) : output;
                settings.warnOfLights(prepared.scene(), terminal);
                OutputFile.write(file, out -> gif.write(prepared, out));
                batch.succeeded(file.toString(), ImmutableMap.of("id", prepared.id(), "file", file.toString()));
            });
        }
        return batch.finish();
    }
}
