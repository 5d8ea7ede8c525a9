package org.quadkit.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Supplier;
import org.quadkit.converters.Scene;
import org.quadkit.viewer.window.NoWindowException;
import org.quadkit.viewer.window.Window;
import org.quadkit.viewer.window.WindowOptions;

/** Opens the window for {@code view} and {@code demo}, and passes on what it has to say. */
final class Windows implements Window.Listener {
    private final Terminal terminal;

    private Windows(Terminal terminal) {
        this.terminal = terminal;
    }

    static void show(Scene scene, View view, Settings settings, Terminal terminal) throws NoWindowException {
        show(scene, Optional::empty, view, settings, terminal);
    }

    static void show(Scene scene, Supplier<Optional<Scene>> newScenes, View view, Settings settings, Terminal terminal)
            throws NoWindowException {
        terminal.finish();

        Size size = settings.size();
        Window.show(
                scene,
                newScenes,
                settings.render(),
                view.camera(scene, settings.fov()),
                new WindowOptions(size.width(), size.height(), view.seconds(), Path.of("")),
                new Windows(terminal));
    }

    @Override
    public void opened() {
        terminal.note(Window.keys());
    }

    @Override
    public void screenshotSaved(Path file) {
        terminal.result(file.toString());
    }

    @Override
    public void screenshotFailed(IOException failure) {
        terminal.error(Main.describe(failure));
    }
}
