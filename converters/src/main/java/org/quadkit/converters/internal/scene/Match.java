package org.quadkit.converters.internal.scene;

/**
 * How a map is played, which decides what spawns in it.
 *
 * @param skill from 0, easy, to 3, nightmare
 */
public record Match(int skill, Mode mode) {
    public static final int MAX_SKILL = 3;
    public static final Match USUAL = new Match(1, Mode.USUAL);

    /** Who plays with whom. */
    public enum Mode {
        /** Stands for one of the others, by the game. */
        USUAL,
        SINGLE,
        COOP,
        DEATHMATCH
    }

    /** The same in a game whose usual mode is {@code usual}. */
    public Match resolved(Mode usual) {
        return mode == Mode.USUAL ? new Match(skill, usual) : this;
    }

    public boolean isDeathmatch() {
        return mode == Mode.DEATHMATCH;
    }
}
