package org.quadkit.viewer;

/** What a frame shows. */
public enum Mode {
    /** The map as in its game. */
    NORMAL,
    /** Baked light alone, on white. */
    LIGHTMAP,
    /** Textures alone, under neutral light. */
    FULLBRIGHT,
    /** The map lit anew by a path tracer, from its light entities, glowing surfaces and sky. */
    TRACED
}
