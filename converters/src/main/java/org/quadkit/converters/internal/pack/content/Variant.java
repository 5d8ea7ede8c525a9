package org.quadkit.converters.internal.pack.content;

/** The scenes that a pack keeps of each map or asset, one for each way to import it. */
public enum Variant {
    FULL,
    NO_MODELS,
    PLAIN
}
