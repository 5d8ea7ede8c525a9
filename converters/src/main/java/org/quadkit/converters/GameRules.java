package org.quadkit.converters;

import org.quadkit.converters.internal.scene.Match;

/** The kind of game that a map's entities spawn for. Later versions may add more. */
public enum GameRules {
    /** One player alone. */
    SINGLE(Match.Mode.SINGLE),
    /** Players together; in Quake III, a team game. */
    COOP(Match.Mode.COOP),
    /** Each against all, with no monsters. */
    DEATHMATCH(Match.Mode.DEATHMATCH);

    private final Match.Mode mode;

    GameRules(Match.Mode mode) {
        this.mode = mode;
    }

    Match.Mode mode() {
        return mode;
    }
}
