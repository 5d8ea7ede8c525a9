package org.quadkit.converters.internal.quakec;

import org.joml.Vector3f;
import org.jspecify.annotations.Nullable;

/** How a box's move ended, in the terms that the game's code asks for. */
final class Sweep {
    float fraction = 1;
    final Vector3f end = new Vector3f();
    final Vector3f normal = new Vector3f();
    float planeDistance;
    boolean startsSolid;
    boolean isAllSolid = true;
    boolean wasInOpen;
    boolean wasInLiquid;

    /** What it hit, or began in. */
    @Nullable
    Edict entity;

    boolean isClear() {
        return fraction == 1;
    }

    boolean hitFloor() {
        return fraction < 1 && normal.z > 0.7f;
    }
}
