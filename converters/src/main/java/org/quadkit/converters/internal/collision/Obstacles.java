package org.quadkit.converters.internal.collision;

import java.util.List;
import org.joml.Vector3dc;
import org.quadkit.converters.internal.scene.Solids;

/** A map's solids: two lists of plain values and a height. Safe to share among threads. */
public final class Obstacles implements Solids {
    /** How far a player falls below the map before being lost: enough to see what has happened. */
    private static final double DROP = 512;

    private final ObstacleIndex solids;
    private final ObstacleIndex pits;
    private final double bottom;

    /**
     * Indexes the obstacles, leaving out any whose bounds are not finite.
     *
     * @param pits regions that end a fall; they stop nothing
     * @param bottom the height of the map's lowest point
     */
    public Obstacles(List<? extends Obstacle> solids, List<? extends Obstacle> pits, double bottom) {
        this.solids = new ObstacleIndex(solids);
        this.pits = new ObstacleIndex(pits);
        this.bottom = bottom;
    }

    public List<Obstacle> solids() {
        return solids.given;
    }

    public List<Obstacle> pits() {
        return pits.given;
    }

    public double bottom() {
        return bottom;
    }

    @Override
    public Sweep sweep(Vector3dc from, Vector3dc to) {
        return solids.sweep(from, to);
    }

    @Override
    public boolean isAbyss(Vector3dc eye) {
        return eye.z() < bottom - DROP || pits.sweep(eye, eye).startsInside();
    }
}
