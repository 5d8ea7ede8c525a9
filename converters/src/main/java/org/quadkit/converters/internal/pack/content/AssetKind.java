package org.quadkit.converters.internal.pack.content;

/** What a pack can show on its own, besides maps. */
public enum AssetKind {
    /** A model or a sprite. */
    MODEL,
    /** The three models of a Quake III player. */
    PLAYER,
    PICTURE
}
