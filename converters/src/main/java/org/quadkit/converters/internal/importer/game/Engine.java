package org.quadkit.converters.internal.importer.game;

/** An engine whose limits and rules files can be held to. */
public enum Engine {
    /** For each game, the engine that it came with. */
    ORIGINAL("the original engine"),
    QUAKESPASM("QuakeSpasm"),
    IRONWAIL("Ironwail"),
    YAMAGI("Yamagi Quake II"),
    IOQUAKE3("ioquake3"),
    XASH("Xash3D");

    private final String title;

    Engine(String title) {
        this.title = title;
    }

    /** Its name in a sentence. */
    public String title() {
        return title;
    }
}
