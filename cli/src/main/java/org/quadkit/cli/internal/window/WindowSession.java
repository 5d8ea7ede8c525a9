package org.quadkit.cli.internal.window;

import java.nio.file.Path;
import java.util.List;
import org.quadkit.cli.internal.draw.ViewArguments;
import org.quadkit.cli.internal.io.Exit;
import org.quadkit.cli.internal.io.Terminal;
import org.quadkit.reports.internal.views.Settings;
import org.quadkit.reports.internal.views.View;
import org.quadkit.window.internal.Library.Address;
import org.quadkit.window.internal.Listener;
import org.quadkit.window.internal.NoWindowException;
import org.quadkit.window.internal.Window;
import org.quadkit.window.internal.library.GameLibrary;

/** Opens the window for {@code view} and {@code demo}, and passes on what it has to say. */
final class WindowSession implements Listener {
    private final Terminal terminal;
    private boolean failed;

    private WindowSession(Terminal terminal) {
        this.terminal = terminal;
    }

    static GameLibrary.Request request(
            Address first, ViewArguments options, Settings settings, List<Path> bases, boolean watch) {
        View given = options.view(first.name());
        return new GameLibrary.Request(
                first,
                settings.scene(),
                scene -> given.camera(scene, settings.fov()),
                scene -> View.START.camera(scene, settings.fov()),
                options.window(settings),
                bases,
                watch);
    }

    /** Gives the exit code, which tells of a failure only if no scene ever loaded. */
    static int show(GameLibrary library, Terminal terminal) throws NoWindowException {
        var listener = new WindowSession(terminal);
        Window.show(library, library.request().first(), library.request().window(), listener);
        return listener.failed && !library.hasLoadedAScene() ? Exit.FAILED : Exit.DONE;
    }

    @Override
    public void opened() {
        terminal.note("In a map, F1 shows the keys, Tab frees the mouse and Esc leaves");
    }

    @Override
    public void produced(String result) {
        terminal.result(result);
    }

    @Override
    public String failed(Throwable failure) {
        failed = true;
        String line = Exit.describe(failure);
        terminal.error(line);
        return line;
    }
}
