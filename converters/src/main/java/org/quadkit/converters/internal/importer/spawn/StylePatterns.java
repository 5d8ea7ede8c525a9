package org.quadkit.converters.internal.importer.spawn;

import com.google.common.base.Ascii;
import com.google.common.base.CharMatcher;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.quadkit.converters.internal.importer.common.EntityKeys;
import org.quadkit.converters.internal.scene.LightStyles;
import org.quadkit.formats.entity.Entity;

/** The light styles that the game's code sets up: letters from a, dark, through m, normal, to z. */
public final class StylePatterns {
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
    private static final int FIRST_SWITCHED = 32;
    private static final int ALWAYS_OFF = 63;
    private static final int LAST_SWITCHED = 0xfffe;
    private static final int STARTS_OFF = 1;

    private final List<String> patterns = new ArrayList<>(FLICKERS);

    public StylePatterns() {
        with(ALWAYS_OFF, OFF);
    }

    public StylePatterns with(int style, String pattern) {
        patterns.addAll(Collections.nCopies(Math.max(0, style + 1 - patterns.size()), ON));
        patterns.set(style, pattern);
        return this;
    }

    /** Takes the {@code pattern} keys of switched lights. */
    public StylePatterns patternedBy(List<Entity> entities) {
        switched(entities)
                .forEach(light -> patternOf(light).ifPresent(pattern -> with(light.integer("style", 0), pattern)));
        return this;
    }

    /** The letters of a light's {@code pattern} key, if it has any. */
    public static Optional<String> patternOf(Entity light) {
        return light.get("pattern")
                .map(pattern -> CharMatcher.inRange('a', 'z').retainFrom(Ascii.toLowerCase(pattern)))
                .filter(pattern -> !pattern.isEmpty());
    }

    /** Darkens the lights that start off. */
    public StylePatterns switchedBy(List<Entity> entities) {
        switched(entities)
                .filter(light -> EntityKeys.hasFlag(light, STARTS_OFF))
                .forEach(light -> with(light.integer("style", 0), OFF));
        return this;
    }

    public LightStyles at(float valuePerLetter) {
        return new LightStyles(patterns.stream()
                .map(pattern -> pattern.chars()
                        .map(letter -> Math.round((letter - 'a') * valuePerLetter))
                        .toArray())
                .toList());
    }

    private static Stream<Entity> switched(List<Entity> entities) {
        return entities.stream()
                .filter(entity -> entity.className().startsWith("light")
                        && entity.integer("style", 0) >= FIRST_SWITCHED
                        && entity.integer("style", 0) <= LAST_SWITCHED);
    }
}
