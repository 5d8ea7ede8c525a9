package org.quadkit.cli;

import java.io.IOException;
import java.util.concurrent.Callable;
import org.quadkit.converters.GameSource;
import org.quadkit.converters.Scene;
import org.quadkit.viewer.window.NoWindowException;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;

@Command(
        name = "view",
        description = "Opens a map, model or picture in a window, to walk or fly through.",
        footer = {"  quadkit view ~/quake/id1 e1m1", "  quadkit view mymap.pk3 --base ~/quake3/baseq3"})
final class ViewCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Mixin
    private SourceArguments source = new SourceArguments();

    @Mixin
    private ViewArguments options = new ViewArguments();

    ViewCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws IOException {
        Settings settings = options.settings(Size.WINDOW);
        View view = options.view(source.name());
        Scene scene;
        try (GameSource game = source.open(terminal)) {
            scene = view.load(game, settings.scene());
        }
        try {
            Windows.show(scene, view, settings, terminal);
            return ExitCode.OK;
        } catch (NoWindowException e) {
            terminal.error(e.getMessage() + "; 'quadkit render' draws a picture without a window");
            return Main.FAILED;
        }
    }
}
