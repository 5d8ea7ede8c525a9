package org.quadkit.viewer.window;

import org.lwjgl.sdl.SDLError;
import org.lwjgl.sdl.SDLEvents;
import org.lwjgl.sdl.SDLInit;
import org.lwjgl.sdl.SDLMouse;
import org.lwjgl.sdl.SDLVideo;
import org.lwjgl.sdl.SDL_DisplayMode;
import org.lwjgl.sdl.SDL_Event;
import org.lwjgl.sdl.SDL_Surface;
import org.quadkit.viewer.Frame;

/** One SDL window: its pixels, its title and its events. */
final class Display implements AutoCloseable {
    private static final long OUT_OF_SIGHT =
            SDLVideo.SDL_WINDOW_MINIMIZED | SDLVideo.SDL_WINDOW_HIDDEN | SDLVideo.SDL_WINDOW_OCCLUDED;

    /** Short enough for an interrupt to be noticed. */
    private static final int LONGEST_WAIT_MILLIS = 250;

    private final long window;
    private final SDL_Event event = SDL_Event.calloc();
    private String shownTitle = "";
    private boolean mouseCaptured;

    private Display(long window) {
        this.window = window;
    }

    /** The window is hidden until {@link #reveal}. */
    static Display open(String title, int width, int height) throws NoWindowException {
        Platform.startVideo();
        long window = SDLVideo.SDL_CreateWindow(
                title, width, height, SDLVideo.SDL_WINDOW_RESIZABLE | SDLVideo.SDL_WINDOW_HIDDEN);
        if (window == 0) {
            var failure = new NoWindowException(String.valueOf(SDLError.SDL_GetError()));
            SDLInit.SDL_Quit();
            throw failure;
        }
        SDLVideo.SDL_SetWindowMaximumSize(window, Frame.MAX_SIDE, Frame.MAX_SIDE);
        return new Display(window);
    }

    void reveal() {
        SDLVideo.SDL_ShowWindow(window);
    }

    /** Hands the session all the input that has come. */
    void deliverEvents(Session session) {
        while (SDLEvents.SDL_PollEvent(event)) {
            switch (event.type()) {
                case SDLEvents.SDL_EVENT_QUIT, SDLEvents.SDL_EVENT_WINDOW_CLOSE_REQUESTED -> session.close();
                case SDLEvents.SDL_EVENT_KEY_DOWN ->
                    session.keyPressed(event.key().scancode());
                case SDLEvents.SDL_EVENT_KEY_UP ->
                    session.keyReleased(event.key().scancode());
                case SDLEvents.SDL_EVENT_MOUSE_MOTION ->
                    session.mouseMoved(event.motion().xrel(), event.motion().yrel());
                case SDLEvents.SDL_EVENT_MOUSE_BUTTON_DOWN -> session.mouseClicked();
                case SDLEvents.SDL_EVENT_WINDOW_FOCUS_LOST -> session.focusLost();
                default -> {} // A new size is seen in the next canvas.
            }
        }
    }

    void captureMouse(boolean captured) {
        if (captured != mouseCaptured) {
            mouseCaptured = captured;
            SDLMouse.SDL_SetWindowRelativeMouseMode(window, captured);
        }
    }

    boolean isOutOfSight() {
        return (SDLVideo.SDL_GetWindowFlags(window) & OUT_OF_SIGHT) != 0;
    }

    void awaitEvent() {
        SDLEvents.SDL_WaitEventTimeout(null, LONGEST_WAIT_MILLIS);
    }

    /** Of the screen that the window is on; 0 if that is not known. */
    double refreshRate() {
        SDL_DisplayMode mode = SDLVideo.SDL_GetCurrentDisplayMode(SDLVideo.SDL_GetDisplayForWindow(window));
        return mode == null ? 0 : mode.refresh_rate();
    }

    Canvas canvas() throws NoWindowException {
        SDL_Surface surface = SDLVideo.SDL_GetWindowSurface(window);
        if (surface == null) {
            throw new NoWindowException(String.valueOf(SDLError.SDL_GetError()));
        }
        return new Canvas(surface);
    }

    /** Puts the canvas on the screen. That fails while the size is changing, and the next frame makes up for it. */
    void present(String title) {
        SDLVideo.SDL_UpdateWindowSurface(window);
        if (!title.equals(shownTitle)) {
            shownTitle = title;
            SDLVideo.SDL_SetWindowTitle(window, title);
        }
    }

    @Override
    public void close() {
        event.free();
        SDLVideo.SDL_DestroyWindow(window);
        SDLInit.SDL_Quit();
    }
}
