package org.quadkit.cli;

import org.quadkit.viewer.internal.window.Listener;
import org.quadkit.viewer.internal.window.NoWindowException;
import org.quadkit.viewer.internal.window.Window;
import picocli.CommandLine.ExitCode;

/** Opens the window for {@code view} and {@code demo}, and passes on what it has to say. */
final class Windows implements Listener {
    private final Terminal terminal;
    private boolean failed;

    private Windows(Terminal terminal) {
        this.terminal = terminal;
    }

    /** Gives the exit code, which tells of a failure only if no scene ever loaded. */
    static int show(GameLibrary library, Terminal terminal) throws NoWindowException {
        var listener = new Windows(terminal);
        Window.show(library, library.request().first(), library.request().window(), listener);
        return listener.failed && !library.hasLoadedAScene() ? Main.FAILED : ExitCode.OK;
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
        String line = Main.describe(failure);
        terminal.error(line);
        return line;
    }
}
