package org.quadkit.window.internal;

import java.util.concurrent.locks.LockSupport;

/** The window's loop: it passes input to a {@link Viewer}, and puts that one's frames on the screen. */
public final class Window {
    private Window() {}

    /**
     * Opens the window at once, and returns when the user has closed it or the thread is interrupted. Call it on the
     * main thread; on macOS the JVM needs {@code -XstartOnFirstThread}.
     */
    public static void show(Library library, Library.Address first, WindowOptions options, Listener listener)
            throws NoWindowException {
        try (Display display = Display.open(options);
                var viewer = new Viewer(library, first, options, listener, display)) {
            listener.opened();
            run(display, viewer);
        }
    }

    private static void run(Display display, Viewer viewer) throws NoWindowException {
        var clock = new FrameClock(System.nanoTime());
        while (viewer.isOpen() && !Thread.currentThread().isInterrupted()) {
            display.deliverEvents(viewer);
            viewer.advance(clock.beginFrame(System.nanoTime()));
            display.captureMouse(viewer.wantsMouse());
            display.takeText(viewer.isBrowsing());
            if (display.isOutOfSight()) {
                display.awaitEvent();
                continue;
            }
            Canvas canvas = display.canvas();
            canvas.paint(viewer.draw(canvas.width(), canvas.height(), display.scale()));
            display.present(viewer.title());
            LockSupport.parkNanos(clock.spareNanos(System.nanoTime(), display.refreshRate()));
            if (viewer.isIdle()) {
                display.awaitEvent();
            }
        }
    }
}
