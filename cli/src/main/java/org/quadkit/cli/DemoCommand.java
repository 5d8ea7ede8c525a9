package org.quadkit.cli;

import com.google.common.io.Resources;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Set;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.quadkit.converters.GameSource;
import org.quadkit.converters.Scene;
import org.quadkit.formats.archive.Archive;
import org.quadkit.viewer.Effect;
import org.quadkit.viewer.Frame;
import org.quadkit.viewer.Renderer;
import org.quadkit.viewer.window.NoWindowException;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "demo",
        description = "Opens the bundled map. With no display, writes quadkit-demo.png instead.",
        footer = {"  quadkit demo", "  quadkit demo --size 1920x1080 -o demo.png"})
final class DemoCommand implements Callable<Integer> {
    private static final String PACK = "demo.pk3";

    private final Terminal terminal;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "OUT.png",
            description = "Write this picture and open no window.")
    private @Nullable Path output;

    @Mixin
    private ViewArguments options = new ViewArguments();

    DemoCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws IOException {
        if (output != null) {
            OutputFile.requirePngName(output);
        }
        Settings settings = options.settings(Size.WINDOW, Set.of(Effect.values()));
        View view = options.view(null);
        byte[] pack = Resources.toByteArray(Resources.getResource(DemoCommand.class, PACK));
        Scene scene;
        try (GameSource game = GameSource.of(Archive.open(PACK, pack), terminal)) {
            scene = view.load(game, settings.scene());
        }
        if (output != null) {
            draw(scene, view, settings, output);
            return ExitCode.OK;
        }
        try {
            Windows.show(scene, view, settings, terminal);
        } catch (NoWindowException e) {
            terminal.note(e.getMessage() + "; writing a picture instead");
            draw(scene, view, settings, Path.of("quadkit-demo.png").toAbsolutePath());
        }
        return ExitCode.OK;
    }

    private void draw(Scene scene, View view, Settings settings, Path file) throws IOException {
        Frame frame = settings.newFrame();
        try (Renderer renderer = new Renderer(scene, settings.render())) {
            renderer.render(view.camera(scene, settings.fov()), view.seconds(), frame);
        }
        OutputFile.write(file, frame::writePng);
        terminal.result(file.toString());
    }
}
