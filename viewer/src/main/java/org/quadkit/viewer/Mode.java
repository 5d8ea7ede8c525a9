package org.quadkit.viewer;

/** What a frame shows. Later versions may add more. */
public enum Mode {
    /** The map as in its game. */
    NORMAL,
    /** Baked light alone, on white. */
    LIGHTMAP,
    /** Textures alone, under neutral light. */
    FULLBRIGHT,
    /** Baked light in false colour, with a legend: magenta where it is black, white where it clips. True colour. */
    HEAT,
    /** A square around each lightmap sample, over the baked light. True colour. */
    DENSITY,
    /** The map lit anew by a path tracer, from its light entities, glowing surfaces and sky. */
    TRACED
}
