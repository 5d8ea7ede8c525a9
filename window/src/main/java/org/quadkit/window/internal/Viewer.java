package org.quadkit.window.internal;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import org.lwjgl.sdl.SDLScancode;
import org.quadkit.converters.internal.access.SceneAccess;
import org.quadkit.converters.internal.tool.archive.ControlCharacters;
import org.quadkit.viewer.Frame;
import org.quadkit.viewer.RenderOptions;
import org.quadkit.window.internal.Library.Address;

/** All that an open window does, with no native code: input and time go in, frames come out. */
final class Viewer implements AutoCloseable {
    private static final int ROWS_PER_NOTCH = 3;

    private final Desktop desktop;
    private final RenderSettings tuning;
    private final Notices notices;
    private final Navigator navigator;
    private final PendingCaptures keepsakes;
    private final Screen screen;
    private final Keyboard keyboard = new Keyboard();
    private boolean open = true;
    private boolean mouseTaken = true;
    private double unscrolled;

    Viewer(Library library, Address first, WindowOptions options, Listener listener, Desktop desktop) {
        this.desktop = desktop;
        tuning = new RenderSettings(options);
        notices = new Notices(listener);
        navigator = new Navigator(library, tuning, notices, options.seconds());
        keepsakes = new PendingCaptures(library, options.screenshotFolder(), desktop, listener, notices);
        screen = new Screen(navigator, tuning, notices, new KeyLabels(desktop::characterOn));
        navigator.open(first);
    }

    /** {@code repeated} says that the key is being held. */
    void keyPressed(int key, boolean repeated) {
        Optional<Action> action = repeated ? Optional.empty() : keyboard.press(key);
        // Before the action, which may bring the list up.
        menu().ifPresent(menu -> browse(menu, key, repeated));
        action.ifPresent(this::perform);
        if (!repeated && navigator.visit().isPresent()) {
            Action.effectOf(key).ifPresent(effect -> notices.say(tuning.toggle(effect)));
        }
    }

    private void browse(Menu menu, int key, boolean repeated) {
        switch (key) {
            case SDLScancode.SDL_SCANCODE_UP -> menu.move(-1);
            case SDLScancode.SDL_SCANCODE_DOWN -> menu.move(1);
            case SDLScancode.SDL_SCANCODE_PAGEUP -> menu.move(-menu.rows());
            case SDLScancode.SDL_SCANCODE_PAGEDOWN -> menu.move(menu.rows());
            case SDLScancode.SDL_SCANCODE_HOME -> menu.move(-menu.matches().size());
            case SDLScancode.SDL_SCANCODE_END -> menu.move(menu.matches().size());
            case SDLScancode.SDL_SCANCODE_BACKSPACE -> menu.erase();
            case SDLScancode.SDL_SCANCODE_RETURN, SDLScancode.SDL_SCANCODE_KP_ENTER -> {
                if (!repeated) {
                    choose(menu);
                }
            }
            default -> {} // Letters come as text.
        }
    }

    private void perform(Action action) {
        switch (action) {
            case LEAVE -> back();
            case LIST -> navigator.toggleList();
            case GAMES -> navigator.showGames();
            case FULL_SCREEN -> {
                if (!desktop.toggleFullScreen()) {
                    notices.say("This display does not allow full screen");
                }
            }
            default -> navigator.visit().ifPresent(visit -> perform(action, visit));
        }
    }

    private void perform(Action action, OpenScene visit) {
        Session session = visit.session();
        switch (action) {
            case FLY -> session.toggleFlight();
            case RESTART -> session.restart();
            case NEXT_START -> notices.say(session.stepStart(keyboard.asksFor(Action.RUN) ? -1 : 1));
            case PAUSE -> session.togglePause();
            case MOUSE -> mouseTaken = !mouseTaken;
            case NEXT_MAP -> navigator.step(visit, 1);
            case PREVIOUS_MAP -> navigator.step(visit, -1);
            case SCREENSHOT, COPY_COMMAND -> keepsakes.ask(action);
            case HELP, WARNINGS -> screen.togglePage(action);
            case STATUS -> screen.toggleStatus();
            case LESS_GAMMA -> notices.say(tuning.stepGamma(-1));
            case MORE_GAMMA -> notices.say(tuning.stepGamma(1));
            case FEWER_PIXELS -> notices.say(tuning.stepScale(-1));
            case MORE_PIXELS -> notices.say(tuning.stepScale(1));
            case COARSER_PATCHES, FINER_PATCHES -> stepPatches(action == Action.FINER_PATCHES);
            case NEXT_MODE, PREVIOUS_MODE, SPLIT, BRIGHTER, DARKER, STYLE, WIREFRAME, LIGHTS, CROSSHAIR ->
                notices.say(
                        tuning.inspect(action, SceneAccess.world(visit.exhibit().scene())));
            default -> {} // The others act for as long as they are held.
        }
    }

    private void stepPatches(boolean finer) {
        float before = tuning.patchError();
        notices.say(tuning.stepPatches(finer));
        if (tuning.patchError() != before) {
            navigator.reload();
        }
    }

    private void back() {
        if (navigator.load().isEmpty() && navigator.visit().isPresent()) {
            if (screen.closePage()) {
                return;
            }
            if (notices.error().isPresent()) {
                notices.dismissError();
                return;
            }
        }
        open &= navigator.back();
    }

    private void choose(Menu menu) {
        mouseTaken = true;
        menu.choice().ifPresent(item -> navigator.open(item.address()));
    }

    /** The list, if it is up and not waiting for a load. */
    private Optional<Menu> menu() {
        return navigator.menu().filter(menu -> navigator.load().isEmpty());
    }

    void keyReleased(int key) {
        keyboard.release(key);
    }

    void typed(String text) {
        menu().ifPresent(menu -> menu.type(text));
    }

    /** The place is in the window's pixels, and the movement as the system gives it. */
    void mouseMoved(double x, double y, double right, double down) {
        menu().ifPresent(menu -> menu.point(screen.rowAt(x, y)));
        if (mouseTaken) {
            navigator.visit().ifPresent(visit -> visit.session().look(right, down));
        }
    }

    void mouseClicked(double x, double y) {
        mouseTaken = true;
        menu().filter(menu -> menu.point(screen.rowAt(x, y))).ifPresent(this::choose);
    }

    /** A touchpad gives fractions of a notch. */
    void wheelTurned(double notchesUp) {
        unscrolled -= notchesUp * ROWS_PER_NOTCH;
        int rows = (int) unscrolled;
        unscrolled -= rows;
        menu().ifPresent(menu -> menu.scroll(rows));
    }

    void dropped(String file) {
        try {
            navigator.open(new Address(Path.of(file).toAbsolutePath(), null));
        } catch (InvalidPathException failure) {
            notices.fail(new IOException(file + ": cannot be opened: " + failure.getReason(), failure));
        }
    }

    /** Another window has the keyboard, and will be the one to hear of keys going up. */
    void focusLost() {
        keyboard.releaseAll();
        mouseTaken = false;
    }

    void quit() {
        open = false;
    }

    void advance(Duration elapsed) {
        if (navigator.visit().flatMap(visit -> visit.easel().latest()).isPresent()) {
            notices.advance(elapsed);
        }
        navigator.update();
        navigator.visit().ifPresent(visit -> {
            visit.session().advance(elapsed, keyboard);
            screen.advance(elapsed);
        });
        keyboard.endFrame();
    }

    /** The frame is of the size asked for, and holds until the next call. */
    Frame draw(int width, int height, double screenScale) {
        navigator.visit().ifPresent(visit -> drawScene(visit, tuning.scaled(width), tuning.scaled(height)));
        return screen.compose(width, height, screenScale, mouseTaken);
    }

    private void drawScene(OpenScene visit, int width, int height) {
        Session session = visit.session();
        RenderOptions options = tuning.options();
        try {
            visit.easel()
                    .draw(new RenderThread.Order(session.camera(), session.seconds(), width, height, options))
                    .ifPresent(picture -> {
                        screen.count(picture);
                        if (picture.order().options().equals(options)) {
                            keepsakes.deliver(visit, picture, tuning.gamma());
                        }
                    });
        } catch (ExecutionException failure) {
            notices.fail(requireNonNullElse(failure.getCause(), failure));
            visit.easel()
                    .latest()
                    .map(good -> good.order().options())
                    .filter(good -> !good.equals(options))
                    .ifPresentOrElse(tuning::setOptions, navigator::abandon);
        }
    }

    boolean isOpen() {
        return open;
    }

    boolean isBrowsing() {
        return navigator.menu().isPresent();
    }

    /** Whether nothing will change until the user acts. */
    boolean isIdle() {
        return menu().isPresent();
    }

    boolean wantsMouse() {
        return mouseTaken && navigator.visit().isPresent();
    }

    String title() {
        String where = navigator
                .load()
                .map(load -> "loading " + load.address().label())
                .or(() -> navigator.menu().map(menu -> menu.listing().title()))
                .or(() -> navigator
                        .visit()
                        .map(visit -> visit.name() + " - " + visit.session().gait()))
                .orElse("");
        return "Quadkit - " + ControlCharacters.ANY.matcher(where).replaceAll("?");
    }

    @Override
    public void close() {
        navigator.close();
    }
}
