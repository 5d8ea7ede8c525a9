package org.quadkit.cli.internal.window;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.quadkit.cli.internal.draw.ViewArguments;
import org.quadkit.cli.internal.io.Exit;
import org.quadkit.cli.internal.io.OutputFile;
import org.quadkit.cli.internal.io.Terminal;
import org.quadkit.cli.internal.options.GivenOptions;
import org.quadkit.converters.GameSource;
import org.quadkit.converters.Scene;
import org.quadkit.reports.internal.views.Settings;
import org.quadkit.reports.internal.views.Size;
import org.quadkit.reports.internal.views.View;
import org.quadkit.viewer.Effect;
import org.quadkit.viewer.Frame;
import org.quadkit.viewer.Renderer;
import org.quadkit.window.internal.NoWindowException;
import org.quadkit.window.internal.library.GameFinder;
import org.quadkit.window.internal.library.GameLibrary;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "demo",
        description = "Opens the bundled map. With no display, writes quadkit-demo.png instead.",
        footer = {"  quadkit demo", "  quadkit demo --size 1920x1080 -o demo.png"})
public final class DemoCommand implements Callable<Integer> {

    private final Terminal terminal;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "OUT.png",
            description = "Write this picture and open no window.")
    private @Nullable Path output;

    @Mixin
    private GivenOptions given = new GivenOptions();

    @Mixin
    private ViewArguments options = new ViewArguments();

    public DemoCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws IOException {
        if (output != null) {
            OutputFile.requirePngName(output);
        }
        Settings settings = options.settings(Size.WINDOW, Set.of(Effect.values()));
        View view = options.view(null);
        var host = new TerminalHost(terminal, settings, RenderLine.of(given), List.of());
        if (output != null) {
            draw(view, host, output);
            return Exit.DONE;
        }
        var library = new GameLibrary(
                WindowSession.request(GameLibrary.DEMO, options, settings, List.of(), false),
                GameFinder.onThisComputer(),
                host);
        try {
            return WindowSession.show(library, terminal);
        } catch (NoWindowException e) {
            terminal.note(e.getMessage() + "; writing a picture instead");
            draw(view, host, Path.of("quadkit-demo.png").toAbsolutePath());
        }
        return Exit.DONE;
    }

    private void draw(View view, TerminalHost host, Path file) throws IOException {
        Settings settings = host.settings();
        options.warnOfIgnoredOptions(settings, terminal);
        Scene scene;
        try (GameSource game = host.openDemo(terminal)) {
            scene = settings.load(view, game);
        }
        Frame frame = settings.newFrame();
        try (Renderer renderer = new Renderer(scene, settings.render())) {
            renderer.render(view.camera(scene, settings.fov()), view.seconds(), frame);
        }
        OutputFile.write(file, frame::writePng);
        terminal.result(file.toString());
    }
}
