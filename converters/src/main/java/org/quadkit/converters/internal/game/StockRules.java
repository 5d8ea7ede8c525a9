package org.quadkit.converters.internal.game;

/** What a game's own code makes of a map's entities. */
public interface StockRules {
    /** The behaviour of an entity. A class that does nothing gets a plain {@link GameEntity}. */
    GameEntity spawn(Level level, EntitySpec spec);

    Conventions conventions();

    /**
     * What holds for all of a game's entities.
     *
     * @param namesIgnoreCase whether a target matches a name in any case
     * @param firingHasOptions whether {@code delay} and {@code killtarget} count whenever targets are fired
     * @param firingShowsMessage whether {@code message} is shown then
     * @param shortestMoveSeconds what a move takes at least
     */
    record Conventions(
            boolean namesIgnoreCase,
            boolean firingHasOptions,
            boolean firingShowsMessage,
            double shortestMoveSeconds) {}
}
