package org.quadkit.viewer.window;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Supplier;
import org.quadkit.converters.Scene;
import org.quadkit.viewer.Camera;
import org.quadkit.viewer.Frame;
import org.quadkit.viewer.RenderOptions;

/** A window onto a scene, steered with the keyboard and the mouse. */
public final class Window {
    private final Display display;
    private final Easel easel;
    private final Session session;
    private final Screenshots screenshots;
    private final Listener listener;
    private final FrameClock clock = new FrameClock(System.nanoTime());

    /** Is told what the user should hear of. */
    public interface Listener {
        /** The window is on the screen. */
        default void opened() {}
        /** A screenshot was written to a new file. */
        void screenshotSaved(Path file);

        /** A screenshot could not be written; the message names the folder and the cause. The window stays open. */
        void screenshotFailed(IOException failure);
    }

    private Window(Display display, Easel easel, Session session, Screenshots screenshots, Listener listener) {
        this.display = display;
        this.easel = easel;
        this.session = session;
        this.screenshots = screenshots;
        this.listener = listener;
    }

    /**
     * Opens the window, and returns when the user has closed it or the thread is interrupted. Call it on the main
     * thread; on macOS the JVM needs {@code -XstartOnFirstThread}.
     *
     * @param camera the first view; the user begins on foot if it is at one of the map's starts, else in flight
     */
    public static void show(
            Scene scene, RenderOptions renderOptions, Camera camera, WindowOptions options, Listener listener)
            throws NoWindowException {
        show(scene, Optional::empty, renderOptions, camera, options, listener);
    }

    /**
     * As the other {@code show}, for a scene that changes. The camera stays where it is when a new one comes.
     *
     * @param newScenes asked once a frame, so it must not block; the old scene is drawn until the new one is ready
     */
    public static void show(
            Scene scene,
            Supplier<Optional<Scene>> newScenes,
            RenderOptions renderOptions,
            Camera camera,
            WindowOptions options,
            Listener listener)
            throws NoWindowException {
        String name = scene.world().name();
        var session = new Session(name, scene.world().solids(), scene.world().spawns(), camera, options.seconds());
        var screenshots = new Screenshots(options.screenshotFolder(), name);
        try (Display display = Display.open(session.title(0), options.width(), options.height());
                var easel = new Easel(scene, renderOptions, newScenes)) {
            display.reveal();
            listener.opened();
            new Window(display, easel, session, screenshots, listener).run();
        }
    }

    /** The keys in one line, to show to a new user. */
    public static String keys() {
        return "WASD or arrows move, mouse looks, Space jumps, Shift runs, F flies, R restarts,"
                + " M changes the mode, V splits the screen, X tells of a face,"
                + " F12 takes a screenshot, Tab frees the mouse, Esc leaves";
    }

    private void run() throws NoWindowException {
        while (session.isOpen() && !Thread.currentThread().isInterrupted()) {
            Duration elapsed = clock.beginFrame(System.nanoTime());
            display.captureMouse(session.wantsMouse());
            display.deliverEvents(session);
            if (display.isOutOfSight()) {
                display.awaitEvent();
            } else {
                easel.takeNewScene()
                        .map(Scene::world)
                        .ifPresent(world -> session.enter(world.solids(), world.spawns()));
                session.takeViewActions().forEach(easel::perform);
                session.advance(elapsed);
                draw();
                LockSupport.parkNanos(clock.spareNanos(System.nanoTime(), display.refreshRate()));
            }
        }
    }

    private void draw() throws NoWindowException {
        Canvas canvas = display.canvas();
        Frame frame = easel.draw(session.camera(), session.seconds(), canvas.width(), canvas.height());
        canvas.paint(frame);
        display.present(session.title(clock.framesPerSecond()) + ViewKeys.describe(easel.options()));
        if (session.takeScreenshotRequest()) {
            try {
                listener.screenshotSaved(screenshots.save(frame));
            } catch (IOException failure) {
                listener.screenshotFailed(failure);
            }
        }
    }
}
