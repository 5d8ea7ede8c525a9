package org.quadkit.converters.internal.geometry.collision;

import org.quadkit.converters.internal.scene.Bounds;

/** A region that the player's eye cannot enter: a solid, grown by the player's body. */
public sealed interface Collider permits Brush, Hull, TriangleCollider {
    /** A box around the region. */
    Bounds bounds();

    /** Tells the trace where its line first enters the region, if it does. */
    void obstruct(Trace trace);
}
