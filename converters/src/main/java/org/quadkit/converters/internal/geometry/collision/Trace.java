package org.quadkit.converters.internal.geometry.collision;

import org.joml.Vector3dc;
import org.quadkit.converters.internal.scene.CollisionWorld;
import org.quadkit.converters.internal.scene.CollisionWorld.Sweep;
import org.quadkit.converters.internal.scene.Plane;

/** One sweep under way: the eye's line, and the first contact found on it so far. */
public final class Trace {
    final Vector3dc from;
    final Vector3dc to;
    private double contact = Double.POSITIVE_INFINITY;
    private Sweep result = Sweep.CLEAR;

    Trace(Vector3dc from, Vector3dc to) {
        this.from = from;
        this.to = to;
    }

    /** The line passes through {@code plane} into a solid; its ends lie at these heights above that plane. */
    void enter(Plane plane, double fromHeight, double toHeight) {
        double descent = fromHeight - toHeight;
        // Contacts are ranked where they really are, and only then backed off, so all before the stop is free.
        if (fromHeight / descent < contact) {
            contact = fromHeight / descent;
            result = new Sweep(Math.max(0, (fromHeight - CollisionWorld.GAP) / descent), plane, false);
        }
    }

    void startInside() {
        contact = Double.NEGATIVE_INFINITY;
        result = new Sweep(0, Sweep.CLEAR.hit(), true);
    }

    Sweep result() {
        return result;
    }
}
