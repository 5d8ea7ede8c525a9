package org.quadkit.viewer.window;

import static org.lwjgl.sdl.SDLScancode.SDL_SCANCODE_A;
import static org.lwjgl.sdl.SDLScancode.SDL_SCANCODE_C;
import static org.lwjgl.sdl.SDLScancode.SDL_SCANCODE_D;
import static org.lwjgl.sdl.SDLScancode.SDL_SCANCODE_DOWN;
import static org.lwjgl.sdl.SDLScancode.SDL_SCANCODE_EQUALS;
import static org.lwjgl.sdl.SDLScancode.SDL_SCANCODE_ESCAPE;
import static org.lwjgl.sdl.SDLScancode.SDL_SCANCODE_F;
import static org.lwjgl.sdl.SDLScancode.SDL_SCANCODE_F12;
import static org.lwjgl.sdl.SDLScancode.SDL_SCANCODE_G;
import static org.lwjgl.sdl.SDLScancode.SDL_SCANCODE_L;
import static org.lwjgl.sdl.SDLScancode.SDL_SCANCODE_LCTRL;
import static org.lwjgl.sdl.SDLScancode.SDL_SCANCODE_LEFT;
import static org.lwjgl.sdl.SDLScancode.SDL_SCANCODE_LSHIFT;
import static org.lwjgl.sdl.SDLScancode.SDL_SCANCODE_M;
import static org.lwjgl.sdl.SDLScancode.SDL_SCANCODE_MINUS;
import static org.lwjgl.sdl.SDLScancode.SDL_SCANCODE_N;
import static org.lwjgl.sdl.SDLScancode.SDL_SCANCODE_PAGEDOWN;
import static org.lwjgl.sdl.SDLScancode.SDL_SCANCODE_PAGEUP;
import static org.lwjgl.sdl.SDLScancode.SDL_SCANCODE_R;
import static org.lwjgl.sdl.SDLScancode.SDL_SCANCODE_RIGHT;
import static org.lwjgl.sdl.SDLScancode.SDL_SCANCODE_RSHIFT;
import static org.lwjgl.sdl.SDLScancode.SDL_SCANCODE_S;
import static org.lwjgl.sdl.SDLScancode.SDL_SCANCODE_SPACE;
import static org.lwjgl.sdl.SDLScancode.SDL_SCANCODE_T;
import static org.lwjgl.sdl.SDLScancode.SDL_SCANCODE_TAB;
import static org.lwjgl.sdl.SDLScancode.SDL_SCANCODE_UP;
import static org.lwjgl.sdl.SDLScancode.SDL_SCANCODE_V;
import static org.lwjgl.sdl.SDLScancode.SDL_SCANCODE_W;
import static org.lwjgl.sdl.SDLScancode.SDL_SCANCODE_X;

import com.google.common.primitives.ImmutableIntArray;
import java.util.Arrays;
import java.util.Optional;

/** What a key does. Keys are scancodes, which name places, so WASD keeps its shape on every layout. */
enum Action {
    FORWARD(SDL_SCANCODE_W, SDL_SCANCODE_UP),
    BACK(SDL_SCANCODE_S, SDL_SCANCODE_DOWN),
    LEFT(SDL_SCANCODE_A),
    RIGHT(SDL_SCANCODE_D),
    UP(SDL_SCANCODE_SPACE),
    DOWN(SDL_SCANCODE_C, SDL_SCANCODE_LCTRL),
    RUN(SDL_SCANCODE_LSHIFT, SDL_SCANCODE_RSHIFT),
    TURN_LEFT(SDL_SCANCODE_LEFT),
    TURN_RIGHT(SDL_SCANCODE_RIGHT),
    LOOK_UP(SDL_SCANCODE_PAGEUP),
    LOOK_DOWN(SDL_SCANCODE_PAGEDOWN),
    FLY(SDL_SCANCODE_F),
    RESTART(SDL_SCANCODE_R),
    MOUSE(SDL_SCANCODE_TAB),
    SCREENSHOT(SDL_SCANCODE_F12),
    NEXT_MODE(SDL_SCANCODE_M),
    PREVIOUS_MODE(SDL_SCANCODE_N),
    SPLIT(SDL_SCANCODE_V),
    BRIGHTER(SDL_SCANCODE_EQUALS),
    DARKER(SDL_SCANCODE_MINUS),
    STYLE(SDL_SCANCODE_T),
    WIREFRAME(SDL_SCANCODE_G),
    LIGHTS(SDL_SCANCODE_L),
    CROSSHAIR(SDL_SCANCODE_X),
    LEAVE(SDL_SCANCODE_ESCAPE);

    private final ImmutableIntArray keys;

    Action(int first, int... others) {
        keys = ImmutableIntArray.of(first, others);
    }

    static Optional<Action> of(int key) {
        return Arrays.stream(values())
                .filter(action -> action.keys.contains(key))
                .findFirst();
    }
}
