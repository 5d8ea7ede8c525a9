package org.quadkit.converters.internal.geometry.collision;

import org.quadkit.converters.internal.scene.Bounds;

/** A region that a trace cannot enter. For the player's traces it is grown by the player's box (a Minkowski sum). */
public sealed interface Collider permits Brush, Hull, TriangleCollider {
    /** A box around the region. */
    Bounds bounds();

    /** Tells the trace where its box first enters the region, if it does. */
    void clip(Trace trace);
}
