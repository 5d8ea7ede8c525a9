package org.quadkit.cli.internal.window;

import com.google.common.collect.Iterables;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.quadkit.cli.internal.draw.ViewArguments;
import org.quadkit.cli.internal.io.Exit;
import org.quadkit.cli.internal.io.Terminal;
import org.quadkit.cli.internal.options.GivenOptions;
import org.quadkit.cli.internal.options.SourceArguments;
import org.quadkit.formats.FormatException;
import org.quadkit.reports.internal.views.Settings;
import org.quadkit.reports.internal.views.Size;
import org.quadkit.window.internal.Library;
import org.quadkit.window.internal.NoWindowException;
import org.quadkit.window.internal.library.GameFinder;
import org.quadkit.window.internal.library.GameLibrary;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "view",
        description = "Opens a map, model or picture in a window, to walk or fly through.",
        footer = {
            "  quadkit view",
            "  quadkit view ~/quake/id1",
            "  quadkit view ~/quake/id1 start",
            "  quadkit view mymap.pk3 --base ~/quake3/baseq3"
        })
public final class ViewCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Mixin
    private GivenOptions given = new GivenOptions();

    @Parameters(
            index = "0",
            arity = "0..1",
            paramLabel = "SOURCE",
            description = SourceArguments.SOURCE + " Default: a list of the games on this computer.")
    private @Nullable Path source;

    @Parameters(
            index = "1",
            arity = "0..1",
            paramLabel = "NAME",
            description =
                    "The map, such as e1m1, or a model, player, sprite, picture or shader. Default: a list of them.")
    private @Nullable String name;

    @Option(names = "--base", paramLabel = "PATH", description = SourceArguments.BASE)
    private List<Path> bases = new ArrayList<>();

    @Mixin
    private ViewArguments options = new ViewArguments();

    @Option(names = "--watch", description = "Reload when the map or its files change, and keep the camera.")
    private boolean watch;

    public ViewCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws IOException {
        GameLibrary library = library(GameFinder.onThisComputer());
        try {
            return WindowSession.show(library, terminal);
        } catch (NoWindowException e) {
            terminal.error(e.getMessage() + "; 'quadkit render' draws a picture without a window");
            return Exit.FAILED;
        }
    }

    GameLibrary library(GameFinder finder) throws IOException {
        Settings settings = options.settings(Size.WINDOW);
        // A slip in a path is best told where it was typed.
        for (Path path : Iterables.concat(Optional.ofNullable(source).stream().toList(), bases)) {
            if (!Files.exists(path)) {
                throw new FormatException(path.toString(), "cannot be opened: no such file or folder");
            }
        }
        var first = new Library.Address(
                source == null ? null : source.toAbsolutePath().normalize(), name);
        var host = new TerminalHost(
                terminal, settings, RenderLine.of(given), given.among("--pos", "--angles", "--animation", "--skin"));
        return new GameLibrary(WindowSession.request(first, options, settings, bases, watch), finder, host);
    }
}
