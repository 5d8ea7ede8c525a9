package org.quadkit.converters.internal.scene;

/** What a running map has to say to its player. */
public sealed interface GameEvent {
    /** Text from the map, in its game's characters. */
    record Message(String text) implements GameEvent {}

    /**
     * The player has left for another map.
     *
     * @param start the name of the start point or landmark there; empty for the usual one
     */
    record Exit(String map, String start) implements GameEvent {}
}
