package org.quadkit.window.internal;

import com.google.common.base.Throwables;
import java.util.Set;
import org.lwjgl.sdl.SDLError;
import org.lwjgl.sdl.SDLHints;
import org.lwjgl.sdl.SDLInit;
import org.lwjgl.sdl.SDLVideo;

/** Starts SDL on a display that somebody can see, or says why it cannot. */
final class Platform {
    /** What SDL falls back to without a display: their windows open, and nobody could ever close them. */
    private static final Set<String> HEADLESS_DRIVERS = Set.of("offscreen", "dummy", "evdev");

    private static final String SYSTEM = System.getProperty("os.name", "");

    private Platform() {}

    /** On success the caller must call {@code SDL_Quit} later. */
    static void startVideo() throws NoWindowException {
        boolean x11Only = SYSTEM.equals("Linux") && !isSet("WAYLAND_DISPLAY") && !isSet("SDL_VIDEO_DRIVER");
        if (x11Only && !isSet("DISPLAY")) {
            throw new NoWindowException("there is no display (neither DISPLAY nor WAYLAND_DISPLAY is set)");
        }
        try {
            start(x11Only);
        } catch (LinkageError failure) {
            throw new NoWindowException(
                    "the SDL library for %s on %s does not load (%s)"
                            .formatted(SYSTEM, System.getProperty("os.arch"), firstLine(failure)),
                    failure);
        }
    }

    static boolean isOnWayland() {
        return "wayland".equals(SDLVideo.SDL_GetCurrentVideoDriver());
    }

    /** Whether there is an X server to turn to, and the user has not chosen a driver. */
    static boolean mayTryX11() {
        return isSet("DISPLAY") && !isSet("SDL_VIDEO_DRIVER") && !isSet("SDL_VIDEODRIVER");
    }

    /** As {@link #startVideo}, once that has shown that the library loads. */
    static void startX11() throws NoWindowException {
        start(true);
    }

    private static void start(boolean x11Only) throws NoWindowException {
        if (x11Only) {
            // Else the Wayland library is tried first, and prints its complaints.
            SDLHints.SDL_SetHint(SDLHints.SDL_HINT_VIDEO_DRIVER, "x11");
        }
        SDLHints.SDL_SetHint(SDLHints.SDL_HINT_VIDEO_ALLOW_SCREENSAVER, "1");
        SDLInit.SDL_SetAppMetadata("Quadkit", null, "org.quadkit.Quadkit");
        boolean started = SDLInit.SDL_Init(SDLInit.SDL_INIT_VIDEO);
        String driver = String.valueOf(SDLVideo.SDL_GetCurrentVideoDriver());
        if (!started || HEADLESS_DRIVERS.contains(driver)) {
            String detail = started ? "SDL has only its " + driver + " driver" : SDLError.SDL_GetError();
            SDLInit.SDL_Quit();
            throw new NoWindowException("no display answers (" + detail + ")"
                    + (SYSTEM.startsWith("Mac") ? "; on macOS, Java needs -XstartOnFirstThread" : ""));
        }
        // These take pixels straight from memory. On Wayland and macOS, SDL has no such way and must choose its own.
        if (driver.equals("x11") || driver.equals("windows")) {
            SDLHints.SDL_SetHint(SDLHints.SDL_HINT_FRAMEBUFFER_ACCELERATION, "0");
        }
    }

    private static boolean isSet(String variable) {
        return !System.getenv().getOrDefault(variable, "").isEmpty();
    }

    private static String firstLine(Throwable failure) {
        String message = String.valueOf(Throwables.getRootCause(failure).getMessage());
        return message.lines().findFirst().orElse(message);
    }
}
