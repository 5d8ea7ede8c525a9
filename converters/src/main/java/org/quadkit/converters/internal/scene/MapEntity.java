package org.quadkit.converters.internal.scene;

import java.util.List;

/**
 * An entity as its map describes it, whatever the game.
 *
 * @param pairs the keys and values in the map's order, repeats included
 */
public record MapEntity(List<Pair> pairs) {
    /** A key and its value, as spelled. */
    public record Pair(String key, String value) {}

    public MapEntity {
        pairs = List.copyOf(pairs);
    }
}
