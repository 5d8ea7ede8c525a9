package org.quadkit.cli.internal.window;

import com.google.common.io.Resources;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.quadkit.cli.internal.io.Exit;
import org.quadkit.cli.internal.io.Terminal;
import org.quadkit.converters.GameSource;
import org.quadkit.converters.Scene;
import org.quadkit.formats.Warnings;
import org.quadkit.formats.archive.Archive;
import org.quadkit.reports.internal.views.Settings;
import org.quadkit.window.internal.Library.Snapshot;
import org.quadkit.window.internal.library.LibraryHost;

/**
 * Connects the window's library to the terminal and to the options of the command line.
 *
 * @param forOneScene the given options that hold for the first scene only: camera, animation and skin
 */
record TerminalHost(Terminal terminal, Settings settings, RenderLine renderLine, List<String> forOneScene)
        implements LibraryHost {
    private static final String DEMO = "demo.pk3";

    @Override
    public GameSource openDemo(Warnings warnings) throws IOException {
        byte[] content = Resources.toByteArray(Resources.getResource(TerminalHost.class, "/org/quadkit/cli/" + DEMO));
        return GameSource.of(Archive.open(DEMO, content), warnings);
    }

    @Override
    public void checkScene(Scene scene, Warnings warnings) {
        settings.warnOfLights(scene, warnings);
    }

    @Override
    public void firstWasAList() {
        forOneScene.forEach(option -> terminal.ignores(option, "on a list; name a map or model"));
    }

    @Override
    public void warn(String file, String message) {
        terminal.warn(file, message);
    }

    @Override
    public void loadEnded() {
        terminal.finish();
    }

    @Override
    public void note(String line) {
        terminal.note(line);
    }

    @Override
    public String describe(Throwable failure) {
        return Exit.describe(failure);
    }

    @Override
    public String renderCommand(Snapshot snapshot, Optional<Path> foundBase, boolean isFirst) {
        return foundBase.map(renderLine::withBase).orElse(renderLine).draw(snapshot, isFirst);
    }
}
