package org.quadkit.cli.internal.window;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.quadkit.cli.internal.draw.Settings;
import org.quadkit.cli.internal.draw.ViewArguments;
import org.quadkit.cli.internal.io.Exit;
import org.quadkit.cli.internal.io.OutputFile;
import org.quadkit.cli.internal.io.Terminal;
import org.quadkit.cli.internal.options.GivenOptions;
import org.quadkit.cli.internal.options.Size;
import org.quadkit.cli.internal.options.View;
import org.quadkit.converters.GameSource;
import org.quadkit.converters.Scene;
import org.quadkit.viewer.Effect;
import org.quadkit.viewer.Frame;
import org.quadkit.viewer.Renderer;
import org.quadkit.viewer.internal.window.NoWindowException;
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
        if (output != null) {
            draw(view, settings, output);
            return Exit.DONE;
        }
        var library = new GameLibrary(
                new GameLibrary.Request(
                        GameLibrary.DEMO, view, settings, options.window(settings), List.of(), false, List.of()),
                RenderLine.of(given),
                GameFinder.onThisComputer(),
                terminal);
        try {
            return WindowSession.show(library, terminal);
        } catch (NoWindowException e) {
            terminal.note(e.getMessage() + "; writing a picture instead");
            draw(view, settings, Path.of("quadkit-demo.png").toAbsolutePath());
        }
        return Exit.DONE;
    }

    private void draw(View view, Settings settings, Path file) throws IOException {
        options.warnOfIdleOptions(settings, terminal);
        Scene scene;
        try (GameSource game = GameLibrary.openDemo(terminal)) {
            scene = view.load(game, settings.scene());
        }
        Frame frame = settings.newFrame();
        try (Renderer renderer = new Renderer(scene, settings.render())) {
            renderer.render(view.camera(scene, settings.fov()), view.seconds(), frame);
        }
        OutputFile.write(file, frame::writePng);
        terminal.result(file.toString());
    }
}
