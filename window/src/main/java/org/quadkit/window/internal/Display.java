package org.quadkit.window.internal;

import com.google.common.base.Strings;
import org.lwjgl.sdl.SDLClipboard;
import org.lwjgl.sdl.SDLError;
import org.lwjgl.sdl.SDLEvents;
import org.lwjgl.sdl.SDLInit;
import org.lwjgl.sdl.SDLKeyboard;
import org.lwjgl.sdl.SDLMouse;
import org.lwjgl.sdl.SDLVideo;
import org.lwjgl.sdl.SDL_DisplayMode;
import org.lwjgl.sdl.SDL_Event;
import org.lwjgl.sdl.SDL_Surface;
import org.quadkit.viewer.Frame;

/** One SDL window: its pixels, its title and its events. */
final class Display implements Desktop, AutoCloseable {
    private static final long OUT_OF_SIGHT =
            SDLVideo.SDL_WINDOW_MINIMIZED | SDLVideo.SDL_WINDOW_HIDDEN | SDLVideo.SDL_WINDOW_OCCLUDED;

    /** Short enough for an interrupt to be noticed. */
    private static final int MAX_WAIT_MILLIS = 250;

    private final long window;
    private final SDL_Event event = SDL_Event.calloc();
    private String shownTitle = "";
    private boolean mouseCaptured;
    private boolean takesText;

    private Display(long window) {
        this.window = window;
    }

    static Display open(WindowOptions options) throws NoWindowException {
        Platform.startVideo();
        boolean mayRetry = Platform.isOnWayland() && Platform.mayTryX11();
        try {
            return create(options);
        } catch (NoWindowException first) {
            if (!mayRetry) {
                throw first;
            }
            try {
                Platform.startX11();
                return create(options);
            } catch (NoWindowException second) {
                throw new NoWindowException(first.reason() + "; on X11, " + second.reason(), second);
            }
        }
    }

    /** Ends SDL if it fails. */
    private static Display create(WindowOptions options) throws NoWindowException {
        long flags =
                SDLVideo.SDL_WINDOW_RESIZABLE | SDLVideo.SDL_WINDOW_HIDDEN | SDLVideo.SDL_WINDOW_HIGH_PIXEL_DENSITY;
        long window = SDLVideo.SDL_CreateWindow("Quadkit", options.width(), options.height(), flags);
        if (window == 0) {
            var failure = new NoWindowException(String.valueOf(SDLError.SDL_GetError()));
            SDLInit.SDL_Quit();
            throw failure;
        }
        var display = new Display(window);
        display.resize(options);
        // On Wayland, SDL's framebuffer goes through OpenGL or Vulkan, which may be missing.
        if (Platform.isOnWayland() && SDLVideo.SDL_GetWindowSurface(window) == null) {
            var failure = new NoWindowException("Wayland has no framebuffer (" + SDLError.SDL_GetError() + ")");
            display.close();
            throw failure;
        }
        SDLVideo.SDL_ShowWindow(window);
        return display;
    }

    /** A window is measured in pixels on X11 and Windows, but in points on Wayland and macOS. */
    private void resize(WindowOptions options) {
        int longest = (int) (Frame.MAX_SIDE / density());
        SDLVideo.SDL_SetWindowMaximumSize(window, longest, longest);
        double factor = (options.inPixels() ? 1 : scale()) / density();
        if (factor != 1) {
            SDLVideo.SDL_SetWindowSize(
                    window, (int) Math.ceil(options.width() * factor), (int) Math.ceil(options.height() * factor));
            SDLVideo.SDL_SetWindowPosition(window, SDLVideo.SDL_WINDOWPOS_CENTERED, SDLVideo.SDL_WINDOWPOS_CENTERED);
        }
    }

    /** How much larger than usual the user wants things on this screen, in pixels. */
    double scale() {
        return Math.max(1, SDLVideo.SDL_GetWindowDisplayScale(window));
    }

    private double density() {
        return Math.max(1, SDLVideo.SDL_GetWindowPixelDensity(window));
    }

    /** Hands the viewer all the input that has come. */
    void deliverEvents(Viewer viewer) {
        double density = density();
        while (SDLEvents.SDL_PollEvent(event)) {
            switch (event.type()) {
                case SDLEvents.SDL_EVENT_QUIT, SDLEvents.SDL_EVENT_WINDOW_CLOSE_REQUESTED -> viewer.quit();
                case SDLEvents.SDL_EVENT_KEY_DOWN ->
                    viewer.keyPressed(event.key().scancode(), event.key().repeat());
                case SDLEvents.SDL_EVENT_KEY_UP ->
                    viewer.keyReleased(event.key().scancode());
                case SDLEvents.SDL_EVENT_TEXT_INPUT ->
                    viewer.typed(Strings.nullToEmpty(event.text().textString()));
                case SDLEvents.SDL_EVENT_MOUSE_MOTION ->
                    viewer.mouseMoved(
                            event.motion().x() * density,
                            event.motion().y() * density,
                            event.motion().xrel(),
                            event.motion().yrel());
                case SDLEvents.SDL_EVENT_MOUSE_BUTTON_DOWN -> {
                    // The second click of a double one would choose from the list that the first has opened.
                    if (event.button().button() == SDLMouse.SDL_BUTTON_LEFT
                            && event.button().clicks() == 1) {
                        viewer.mouseClicked(
                                event.button().x() * density, event.button().y() * density);
                    }
                }
                case SDLEvents.SDL_EVENT_MOUSE_WHEEL ->
                    viewer.wheelTurned(event.wheel().y());
                case SDLEvents.SDL_EVENT_DROP_COMPLETE -> SDLVideo.SDL_RaiseWindow(window);
                case SDLEvents.SDL_EVENT_DROP_FILE ->
                    viewer.dropped(Strings.nullToEmpty(event.drop().dataString()));
                case SDLEvents.SDL_EVENT_WINDOW_FOCUS_LOST -> viewer.focusLost();
                default -> {} // A new size is seen in the next canvas.
            }
        }
    }

    /** Only while it is wanted: an input method would swallow the keys that walk. */
    void takeText(boolean wanted) {
        if (wanted != takesText) {
            takesText = wanted;
            if (wanted) {
                SDLKeyboard.SDL_StartTextInput(window);
            } else {
                SDLKeyboard.SDL_StopTextInput(window);
            }
        }
    }

    @Override
    public boolean toggleFullScreen() {
        boolean wanted = !isFullScreen();
        return SDLVideo.SDL_SetWindowFullscreen(window, wanted);
    }

    private boolean isFullScreen() {
        return (SDLVideo.SDL_GetWindowFlags(window) & SDLVideo.SDL_WINDOW_FULLSCREEN) != 0;
    }

    @Override
    public boolean copy(String text) {
        return SDLClipboard.SDL_SetClipboardText(text);
    }

    @Override
    public int characterOn(int key) {
        // As in a key event: digits on a French keyboard's top row, and Latin letters on a Russian or Thai one.
        return SDLKeyboard.SDL_GetKeyFromScancode(key, (short) 0, true);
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
        SDLEvents.SDL_WaitEventTimeout(null, MAX_WAIT_MILLIS);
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
