package org.quadkit.window.internal;

import com.google.common.collect.ImmutableList;
import com.google.common.primitives.ImmutableIntArray;
import java.util.Arrays;
import java.util.Optional;
import org.lwjgl.sdl.SDLScancode;
import org.quadkit.viewer.Effect;

/** What a key does. Keys are scancodes, which name physical positions, so WASD keeps its shape on every layout. */
enum Action {
    FORWARD(SDLScancode.SDL_SCANCODE_W, SDLScancode.SDL_SCANCODE_UP),
    BACK(SDLScancode.SDL_SCANCODE_S, SDLScancode.SDL_SCANCODE_DOWN),
    LEFT(SDLScancode.SDL_SCANCODE_A),
    RIGHT(SDLScancode.SDL_SCANCODE_D),
    UP(SDLScancode.SDL_SCANCODE_SPACE),
    DOWN(SDLScancode.SDL_SCANCODE_C, SDLScancode.SDL_SCANCODE_LCTRL),
    RUN(SDLScancode.SDL_SCANCODE_LSHIFT, SDLScancode.SDL_SCANCODE_RSHIFT),
    TURN_LEFT(SDLScancode.SDL_SCANCODE_LEFT),
    TURN_RIGHT(SDLScancode.SDL_SCANCODE_RIGHT),
    LOOK_UP(SDLScancode.SDL_SCANCODE_PAGEUP),
    LOOK_DOWN(SDLScancode.SDL_SCANCODE_PAGEDOWN),
    FLY(SDLScancode.SDL_SCANCODE_F),
    RESTART(SDLScancode.SDL_SCANCODE_R),
    USE(SDLScancode.SDL_SCANCODE_E),
    FIRE_ALL(SDLScancode.SDL_SCANCODE_O),
    RESET(SDLScancode.SDL_SCANCODE_U),
    MOUSE(SDLScancode.SDL_SCANCODE_TAB),
    SCREENSHOT(SDLScancode.SDL_SCANCODE_F12),
    NEXT_MODE(SDLScancode.SDL_SCANCODE_M),
    PREVIOUS_MODE(SDLScancode.SDL_SCANCODE_N),
    SPLIT(SDLScancode.SDL_SCANCODE_V),
    BRIGHTER(SDLScancode.SDL_SCANCODE_EQUALS),
    DARKER(SDLScancode.SDL_SCANCODE_MINUS),
    STYLE(SDLScancode.SDL_SCANCODE_T),
    WIREFRAME(SDLScancode.SDL_SCANCODE_G),
    LIGHTS(SDLScancode.SDL_SCANCODE_L),
    CROSSHAIR(SDLScancode.SDL_SCANCODE_X),
    HELP(SDLScancode.SDL_SCANCODE_F1),
    LIST(SDLScancode.SDL_SCANCODE_F2),
    GAMES(SDLScancode.SDL_SCANCODE_F3),
    WARNINGS(SDLScancode.SDL_SCANCODE_F4),
    LESS_GAMMA(SDLScancode.SDL_SCANCODE_F5),
    MORE_GAMMA(SDLScancode.SDL_SCANCODE_F6),
    FEWER_PIXELS(SDLScancode.SDL_SCANCODE_F7),
    MORE_PIXELS(SDLScancode.SDL_SCANCODE_F8),
    COARSER_PATCHES(SDLScancode.SDL_SCANCODE_F9),
    FINER_PATCHES(SDLScancode.SDL_SCANCODE_F10),
    FULL_SCREEN(SDLScancode.SDL_SCANCODE_F11),
    STATUS(SDLScancode.SDL_SCANCODE_I),
    COPY_COMMAND(SDLScancode.SDL_SCANCODE_K),
    NEXT_START(SDLScancode.SDL_SCANCODE_B),
    PREVIOUS_MAP(SDLScancode.SDL_SCANCODE_LEFTBRACKET),
    NEXT_MAP(SDLScancode.SDL_SCANCODE_RIGHTBRACKET),
    PAUSE(SDLScancode.SDL_SCANCODE_P),
    EARLIER(SDLScancode.SDL_SCANCODE_COMMA),
    LATER(SDLScancode.SDL_SCANCODE_PERIOD),
    LEAVE(SDLScancode.SDL_SCANCODE_ESCAPE);

    /** Those on the row of digits, from 1 round to 0. */
    static final ImmutableList<Effect> EFFECTS =
            Arrays.stream(Effect.values()).limit(10).collect(ImmutableList.toImmutableList());

    private final ImmutableIntArray keys;

    Action(int first, int... others) {
        keys = ImmutableIntArray.of(first, others);
    }

    /** The effect that a key turns on and off. */
    static Optional<Effect> effectOf(int key) {
        int index = key - SDLScancode.SDL_SCANCODE_1;
        return index >= 0 && index < EFFECTS.size() ? Optional.of(EFFECTS.get(index)) : Optional.empty();
    }

    static Optional<Action> of(int key) {
        return Arrays.stream(values())
                .filter(action -> action.keys.contains(key))
                .findFirst();
    }
}
