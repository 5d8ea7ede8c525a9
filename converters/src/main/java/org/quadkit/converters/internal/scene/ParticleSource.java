package org.quadkit.converters.internal.scene;

/** A place that gives off particles. */
public record ParticleSource(Kind kind, Bounds bounds) {
    /** What is there. */
    public enum Kind {
        /** The top of a torch or fire. */
        FLAME,
        /** The space that takes a player elsewhere. */
        TELEPORTER
    }
}
