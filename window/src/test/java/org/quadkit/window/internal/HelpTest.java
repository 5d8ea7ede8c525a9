package org.quadkit.window.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.lwjgl.sdl.SDLScancode;

class HelpTest {
    @Test
    void namesKeysByTheLayoutAndKeepsTheUsNameWhereThatHasNoLatinCharacter() {
        Map<Integer, Integer> layout = Map.of(
                SDLScancode.SDL_SCANCODE_W, (int) 'z',
                SDLScancode.SDL_SCANCODE_A, (int) 'q',
                SDLScancode.SDL_SCANCODE_S, (int) 'ы',
                SDLScancode.SDL_SCANCODE_LEFTBRACKET, 1 << 30 | SDLScancode.SDL_SCANCODE_LEFTBRACKET,
                SDLScancode.SDL_SCANCODE_C, (int) 'j',
                SDLScancode.SDL_SCANCODE_RIGHTBRACKET, (int) '$',
                SDLScancode.SDL_SCANCODE_PERIOD, (int) ':',
                SDLScancode.SDL_SCANCODE_0, (int) 'é');

        var columns = Help.columns(Set.of(), new KeyLabels(key -> layout.getOrDefault(key, 0)));

        assertThat(columns.stream().flatMap(List::stream).map(Help.Row::keys))
                .contains("Move", "Z Q S D", "accent  $", "Space  J", ",  :", "F2  F3", "9", "é")
                .doesNotContain("0");
    }
}
