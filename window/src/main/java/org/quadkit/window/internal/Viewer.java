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
import org.quadkit.converters.internal.importer.GameText;
import org.quadkit.converters.internal.scene.GameEvent;
import org.quadkit.converters.internal.tool.archive.ControlCharacters;
import org.quadkit.viewer.Frame;
import org.quadkit.viewer.RenderOptions;
import org.quadkit.window.internal.Library.Address;

/** All that an open window does, with no native code: input and time go in, frames come out. */
final class Viewer implements AutoCloseable {
    private static final int ROWS_PER_NOTCH = 3;

    private final Desktop desktop;
    private final RenderSettings settings;
    private final Notices notices;
    private final Navigator navigator;
    private final PendingCaptures captures;
    private final Screen screen;
    private final Keyboard keyboard = new Keyboard();
    private boolean open = true;
    private boolean mouseCaptured = true;
    private double unscrolled;

    Viewer(Library library, Address first, WindowOptions options, Listener listener, Desktop desktop) {
        this.desktop = desktop;
        settings = new RenderSettings(options);
        notices = new Notices(listener);
        navigator = new Navigator(library, settings, notices, options.seconds(), options.state());
        captures = new PendingCaptures(library, options.screenshotFolder(), desktop, listener, notices);
        screen = new Screen(navigator, settings, notices, new KeyLabels(desktop::characterOn));
        navigator.open(first);
    }

    /** {@code repeated} says that the key is being held. */
    void keyPressed(int key, boolean repeated) {
        Optional<Action> action = repeated ? Optional.empty() : keyboard.press(key);
        // Before the action, which may bring the list up.
        menu().ifPresent(menu -> browse(menu, key, repeated));
        action.ifPresent(this::perform);
        if (!repeated && navigator.openScene().isPresent()) {
            Action.effectOf(key).ifPresent(effect -> notices.say(settings.toggle(effect)));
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
            default -> navigator.openScene().ifPresent(openScene -> perform(action, openScene));
        }
    }

    private void perform(Action action, OpenScene openScene) {
        Session session = openScene.session();
        switch (action) {
            case FLY -> session.toggleFlight();
            case RESTART -> session.restart();
            case NEXT_START -> notices.say(session.stepStart(keyboard.asksFor(Action.RUN) ? -1 : 1));
            case USE, FIRE_ALL, RESET -> play(action, session);
            case PAUSE -> session.togglePause();
            case MOUSE -> mouseCaptured = !mouseCaptured;
            case NEXT_MAP -> navigator.step(openScene, 1);
            case PREVIOUS_MAP -> navigator.step(openScene, -1);
            case SCREENSHOT, COPY_COMMAND -> captures.ask(action);
            case HELP, WARNINGS -> screen.togglePage(action);
            case STATUS -> screen.toggleStatus();
            case LESS_GAMMA -> notices.say(settings.stepGamma(-1));
            case MORE_GAMMA -> notices.say(settings.stepGamma(1));
            case FEWER_PIXELS -> notices.say(settings.stepScale(-1));
            case MORE_PIXELS -> notices.say(settings.stepScale(1));
            case COARSER_PATCHES, FINER_PATCHES -> stepPatches(action == Action.FINER_PATCHES);
            case NEXT_MODE, PREVIOUS_MODE, SPLIT, BRIGHTER, DARKER, STYLE, WIREFRAME, LIGHTS, CROSSHAIR ->
                notices.say(settings.inspect(
                        action, SceneAccess.world(openScene.loadedScene().scene())));
            default -> {} // The others act for as long as they are held.
        }
    }

    private void play(Action action, Session session) {
        if (action == Action.RESET) {
            session.reset();
            notices.say("The map is as it starts");
        } else if (!session.isLive()) {
            notices.say("No game logic runs in this scene");
        } else if (action == Action.FIRE_ALL) {
            session.fireAllTargets();
            notices.say("Every target is fired: doors open, lights on");
        } else if (!session.use()) {
            notices.say("Nothing to use there");
        }
    }

    private void stepPatches(boolean finer) {
        float before = settings.patchError();
        notices.say(settings.stepPatches(finer));
        if (settings.patchError() != before) {
            navigator.reload();
        }
    }

    private void back() {
        if (navigator.load().isEmpty() && navigator.openScene().isPresent()) {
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
        mouseCaptured = true;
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

    /** The position is in the window's pixels, and the movement as the system gives it. */
    void mouseMoved(double x, double y, double right, double down) {
        menu().ifPresent(menu -> menu.point(screen.rowAt(x, y)));
        if (mouseCaptured) {
            navigator.openScene().ifPresent(openScene -> openScene.session().look(right, down));
        }
    }

    void mouseClicked(double x, double y) {
        // The click that takes the mouse back is not aimed.
        if (mouseCaptured) {
            navigator
                    .openScene()
                    .map(OpenScene::session)
                    .filter(Session::isLive)
                    .ifPresent(session -> play(Action.USE, session));
        }
        mouseCaptured = true;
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
        mouseCaptured = false;
    }

    void quit() {
        open = false;
    }

    void advance(Duration elapsed) {
        if (navigator
                .openScene()
                .flatMap(openScene -> openScene.renderThread().latest())
                .isPresent()) {
            notices.advance(elapsed);
        }
        navigator.update();
        navigator.openScene().ifPresent(openScene -> {
            openScene.session().advance(elapsed, keyboard);
            openScene.session().takeEvents().forEach(event -> handle(event, openScene));
            screen.advance(elapsed);
        });
        keyboard.endFrame();
    }

    private void handle(GameEvent event, OpenScene openScene) {
        if (event instanceof GameEvent.Message message) {
            notices.show(GameText.lines(openScene.session().world().emission().game(), message.text()));
        } else if (event instanceof GameEvent.Exit exit) {
            navigator.follow(exit, openScene);
        }
    }

    /** The frame is of the size asked for, and holds until the next call. */
    Frame draw(int width, int height, double screenScale) {
        navigator
                .openScene()
                .ifPresent(openScene -> drawScene(openScene, settings.scaled(width), settings.scaled(height)));
        return screen.compose(width, height, screenScale, mouseCaptured);
    }

    private void drawScene(OpenScene openScene, int width, int height) {
        Session session = openScene.session();
        RenderOptions options = settings.options();
        try {
            openScene
                    .renderThread()
                    .draw(new RenderThread.FrameRequest(
                            session.camera(), session.state(), session.seconds(), width, height, options))
                    .ifPresent(picture -> {
                        screen.count(picture);
                        if (picture.request().options().equals(options)) {
                            captures.deliver(openScene, picture, settings.gamma());
                        }
                    });
        } catch (ExecutionException failure) {
            notices.fail(requireNonNullElse(failure.getCause(), failure));
            openScene
                    .renderThread()
                    .latest()
                    .map(good -> good.request().options())
                    .filter(good -> !good.equals(options))
                    .ifPresentOrElse(settings::setOptions, navigator::abandon);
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
        return mouseCaptured && navigator.openScene().isPresent();
    }

    String title() {
        String where = navigator
                .load()
                .map(load -> "loading " + load.address().label())
                .or(() -> navigator.menu().map(menu -> menu.listing().title()))
                .or(() -> navigator
                        .openScene()
                        .map(openScene ->
                                openScene.name() + " - " + openScene.session().movementMode()))
                .orElse("");
        return "Quadkit - " + ControlCharacters.ANY.matcher(where).replaceAll("?");
    }

    @Override
    public void close() {
        navigator.close();
    }
}
