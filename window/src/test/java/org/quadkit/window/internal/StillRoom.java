package org.quadkit.window.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.PrintStream;
import java.nio.file.Path;
import org.lwjgl.sdl.SDLHints;
import org.quadkit.window.internal.Library.Address;

/** A program that shows {@link Rooms}, in which nothing moves, so that any change on the screen is the user's. */
final class StillRoom implements Listener {
    static final int NO_WINDOW = 3;

    /** With an argument it starts at the list of games. */
    public static void main(String[] arguments) {
        try {
            if (Boolean.getBoolean("printKeys")) {
                printKeys();
                return;
            }
            if (Boolean.getBoolean("waylandFirst")) {
                SDLHints.SDL_SetHint(SDLHints.SDL_HINT_VIDEO_DRIVER, "wayland");
            }
            var first = arguments.length == 0 ? Rooms.address("room") : Address.GAMES;
            Window.show(new Rooms(), first, Rooms.window(Path.of("shots")), new StillRoom());
        } catch (NoWindowException failure) {
            System.out.println(failure.getMessage());
            System.exit(NO_WINDOW);
        }
    }

    private static void printKeys() throws NoWindowException {
        try (Display display = Display.open(Rooms.window(Path.of("shots")))) {
            String keys = new KeyLabels(display::characterOn).of("W A S D M , . [ ] - = 1 0");
            new PrintStream(System.out, true, UTF_8).println(keys);
        }
    }

    @Override
    public void produced(String result) {
        System.out.println(result);
    }

    @Override
    public String failed(Throwable failure) {
        System.err.println(failure);
        return failure.toString();
    }
}
