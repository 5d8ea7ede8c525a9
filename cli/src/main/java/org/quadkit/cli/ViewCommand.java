package org.quadkit.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.ConcurrentHashMap;
import org.quadkit.converters.GameSource;
import org.quadkit.converters.Scene;
import org.quadkit.viewer.window.NoWindowException;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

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

    @Option(names = "--watch", description = "Reload when the map or its files change, and keep the camera.")
    private boolean watch;

    ViewCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws IOException {
        Settings settings = options.settings(Size.WINDOW);
        View view = options.view(source.name());
        Watcher.Loader loader = warnings -> {
            try (GameSource game = source.open(warnings)) {
                List<Path> places = new ArrayList<>(source.paths());
                places.addAll(game.places());
                return new Watcher.Loaded(view.load(game, settings.scene()), places);
            }
        };
        Set<String> told = ConcurrentHashMap.newKeySet();
        Watcher.Loaded first = loader.load((file, message) -> {
            told.add(file + ": " + message);
            terminal.warn(file, message);
        });
        settings.warnOfLights(first.scene(), terminal);
        try {
            if (watch) {
                showWatching(first.scene(), new Watcher(loader, first, told, terminal::note), view, settings);
            } else {
                Windows.show(first.scene(), view, settings, terminal);
            }
            return ExitCode.OK;
        } catch (NoWindowException e) {
            terminal.error(e.getMessage() + "; 'quadkit render' draws a picture without a window");
            return Main.FAILED;
        }
    }

    private void showWatching(Scene scene, Watcher watcher, View view, Settings settings) throws NoWindowException {
        var thread = new Thread(watcher::run, "quadkit-watch");
        thread.setDaemon(true);
        thread.start();
        try {
            Windows.show(scene, watcher::take, view, settings, terminal);
        } finally {
            thread.interrupt();
        }
    }
}
