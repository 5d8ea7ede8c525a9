package org.quadkit.converters.internal.importer.shader;

/** How the compiler lit a surface. One shader makes a different material for each. */
public enum Lighting {
    LIGHTMAP,
    /** By a page in a picture file, which the shader names. */
    PICTURE,
    VERTEX,
    /** At full brightness. */
    WHITE,
    /** Not at all: the game lights it as it does a model. */
    NONE,
    /** It is a model's. */
    MODEL
}
