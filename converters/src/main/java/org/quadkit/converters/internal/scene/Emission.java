package org.quadkit.converters.internal.scene;

import java.util.List;

/** The light that a map's surfaces emitted when it was compiled, in its game's own terms. */
public record Emission(Game game, List<Face> faces, List<Script> scripts) {
    /** Nothing glows, and entities are read as Quake's. */
    public static final Emission NONE = of(Game.QUAKE);

    /** Whose compiler's rules hold. */
    public enum Game {
        QUAKE,
        QUAKE2,
        QUAKE3,
        HALF_LIFE
    }

    /** A Quake II face that is flagged as a light: one of the world's surfaces, and its texinfo's value. */
    public record Face(int surface, int value) {}

    /**
     * A Quake III shader, which its materials are named after.
     *
     * @param directives the lines for the compiler and editor, each a keyword and its arguments
     */
    public record Script(String name, List<String> surfaceParms, List<List<String>> directives) {}

    /** For a game that keeps no emission in its files. */
    public static Emission of(Game game) {
        return new Emission(game, List.of(), List.of());
    }
}
