package org.quadkit.window.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.Set;
import org.quadkit.converters.internal.scene.StateOverride;
import org.quadkit.converters.internal.scene.World;
import org.quadkit.converters.internal.scene.WorldState;
import org.quadkit.viewer.Frame;
import org.quadkit.viewer.RenderOptions;
import org.quadkit.window.internal.Library.Snapshot;

/** Screenshots and render commands. Each waits for the next picture, so that it holds the keys pressed before it. */
final class PendingCaptures {
    /** What the render command takes. */
    private static final int MAX_SAMPLES = 65536;

    private final Library library;
    private final Path folder;
    private final Desktop desktop;
    private final Listener listener;
    private final Notices notices;
    private final Set<Action> asked = EnumSet.noneOf(Action.class);

    PendingCaptures(Library library, Path folder, Desktop desktop, Listener listener, Notices notices) {
        this.library = library;
        this.folder = folder;
        this.desktop = desktop;
        this.listener = listener;
        this.notices = notices;
    }

    void ask(Action action) {
        asked.add(action);
    }

    void deliver(OpenScene openScene, RenderThread.Picture picture, double gamma) {
        if (asked.remove(Action.SCREENSHOT)) {
            picture.frame().setGamma(gamma);
            save(openScene, picture.frame());
        }
        if (asked.remove(Action.COPY_COMMAND)) {
            World world = openScene.session().world();
            WorldState unattended = world.simulation().stateAt(picture.seconds());
            String command = library.renderCommand(snapshot(openScene, picture, unattended, gamma));
            listener.produced(command);
            String done = desktop.copy(command)
                    ? "Copied the command that renders this view"
                    : "There is no clipboard; the command is in the terminal";
            notices.say(
                    StateOverride.canTurn(world, unattended, picture.state())
                            ? done
                            : done + ". Some models will differ");
        }
    }

    private void save(OpenScene openScene, Frame frame) {
        try {
            Path file = new Screenshots(folder, openScene.loadedScene().scene().name()).save(frame);
            listener.produced(file.toString());
            notices.say("Saved " + file);
        } catch (IOException failure) {
            notices.fail(failure);
        }
    }

    private static Snapshot snapshot(
            OpenScene openScene, RenderThread.Picture picture, WorldState unattended, double gamma) {
        RenderOptions options = picture.request().options();
        long samples = Math.min(MAX_SAMPLES, (long) options.samples() * picture.passes());
        World world = openScene.session().world();
        return new Snapshot(
                openScene.loadedScene().address(),
                openScene.loadedScene().scene(),
                picture.request().camera(),
                picture.seconds(),
                StateOverride.between(world, unattended, picture.state()),
                picture.frame().width(),
                picture.frame().height(),
                options.withSamples((int) samples),
                gamma,
                openScene.patchError());
    }
}
