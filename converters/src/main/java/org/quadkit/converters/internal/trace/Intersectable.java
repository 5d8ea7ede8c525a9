package org.quadkit.converters.internal.trace;

/** Something that a ray may hit. */
interface Intersectable {
    /** Shortens the ray to its nearest hit here, or to any if that is all it wants. */
    void intersect(Ray ray);
}
