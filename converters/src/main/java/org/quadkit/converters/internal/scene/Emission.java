package org.quadkit.converters.internal.scene;

import java.util.List;

/**
 * The light that a map's surfaces emitted when it was compiled, in its game's own terms.
 *
 * @param game the id of the game whose light compiler's rules hold, or {@link #NO_GAME}
 */
public record Emission(String game, List<Face> faces, List<Script> scripts) {
    /** The game of a world that no map gave, such as that of a model alone. */
    public static final String NO_GAME = "";

    /** Nothing gives light. */
    public static final Emission NONE = of(NO_GAME);

    /** A Quake II face that is flagged as a light: one of the world's surfaces, and its texinfo's value. */
    public record Face(int surface, int value) {}

    /**
     * A Quake III shader, which its materials are named after.
     *
     * @param directives the lines for the compiler and editor, each a keyword and its arguments
     */
    public record Script(String name, List<String> surfaceParms, List<List<String>> directives) {}

    /** For a game that keeps no emission in its files. */
    public static Emission of(String game) {
        return new Emission(game, List.of(), List.of());
    }
}
