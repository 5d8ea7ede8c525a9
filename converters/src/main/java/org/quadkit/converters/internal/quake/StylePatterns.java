package org.quadkit.converters.internal.quake;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.quadkit.converters.internal.scene.LightStyles;
import org.quadkit.formats.entity.Entity;

/** The light styles that the game's code sets up: letters from a, dark, through m, normal, to z. */
final class StylePatterns {
    private static final List<String> FLICKERS = List.of(
            "m",
            "mmnmmommommnonmmonqnmmo",
            "abcdefghijklmnopqrstuvwxyzyxwvutsrqponmlkjihgfedcba",
            "mmmmmaaaaammmmmaaaaaabcdefgabcdefg",
            "ma",
            "jklmnopqrstuvwxyzyxwvutsrqponmlkj",
            "nmonqnmomnmomomno",
            "mmmaaaabcdefgmmmmaaaammmaamm",
            "mmmaaammmaaammmabcdefaaaammmmabcdefmmmaaaa",
            "aaaaaaaazzzzzzzz",
            "mmamammmmammamamaaamammma",
            "abcdefghijklmnopqrrqponmlkjihgfedcba");
    private static final String ON = "m";
    private static final String OFF = "a";
    private static final int VALUE_PER_LETTER = 22;
    private static final int FIRST_SWITCHED = 32;
    private static final int ALWAYS_OFF = 63;
    private static final int LAST_SWITCHED = 0xfffe;
    private static final int STARTS_OFF = 1;

    private StylePatterns() {}

    static LightStyles of(List<Entity> entities) {
        List<String> patterns = new ArrayList<>(FLICKERS);
        switchOff(patterns, ALWAYS_OFF);
        for (Entity entity : entities) {
            int style = entity.integer("style", 0);
            if (entity.className().startsWith("light")
                    && (entity.integer("spawnflags", 0) & STARTS_OFF) != 0
                    && style >= FIRST_SWITCHED
                    && style <= LAST_SWITCHED) {
                switchOff(patterns, style);
            }
        }
        return new LightStyles(patterns.stream()
                .map(pattern -> pattern.chars()
                        .map(letter -> (letter - 'a') * VALUE_PER_LETTER)
                        .toArray())
                .toList());
    }

    private static void switchOff(List<String> patterns, int style) {
        patterns.addAll(Collections.nCopies(Math.max(0, style + 1 - patterns.size()), ON));
        patterns.set(style, OFF);
    }
}
