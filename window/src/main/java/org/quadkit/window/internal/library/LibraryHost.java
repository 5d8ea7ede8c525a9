package org.quadkit.window.internal.library;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import org.quadkit.converters.GameSource;
import org.quadkit.converters.Scene;
import org.quadkit.formats.Warnings;
import org.quadkit.window.internal.Library.Snapshot;

/** What a {@link GameLibrary} needs of the program that runs it. Any thread may call it. */
public interface LibraryHost extends Warnings {
    /** Opens the bundled map. */
    GameSource openDemo(Warnings warnings) throws IOException;

    /** Warns of what the host's options will lack in a scene that has just loaded. */
    void checkScene(Scene scene, Warnings warnings);

    /** The first address was a list, so that the camera, animation and skin for it have no effect. */
    void firstWasAList();

    /** A load has ended, well or badly, and gives no more warnings. */
    void loadEnded();

    /** A line from the watcher. */
    void note(String line);

    /** A failure in one line for the user. */
    String describe(Throwable failure);

    /**
     * The command line that draws a picture.
     *
     * @param foundBase the game that was found for an add-on
     * @param isFirst whether the scene is the one that the window was opened with
     */
    String renderCommand(Snapshot snapshot, Optional<Path> foundBase, boolean isFirst);
}
