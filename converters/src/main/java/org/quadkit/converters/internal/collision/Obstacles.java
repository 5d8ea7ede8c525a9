package org.quadkit.converters.internal.collision;

import java.util.List;
import org.joml.Vector3dc;
import org.quadkit.converters.internal.scene.Influence;
import org.quadkit.converters.internal.scene.Solids;

/** A map's solids and zones: lists of plain values, and a height. Safe to share among threads. */
public final class Obstacles implements Solids {
    /** How far a player falls below the map before being lost: enough to see what has happened. */
    private static final double DROP = 512;

    private final ObstacleIndex solids;
    private final ObstacleIndex lifts;
    private final ObstacleIndex pits;
    private final List<Zone> zones;
    private final ObstacleIndex regions;
    private final double bottom;

    /**
     * Indexes the obstacles, leaving out any whose bounds are not finite.
     *
     * @param lifts solids that {@link #withoutLifts} leaves out
     * @param pits regions that end a fall; they stop nothing
     * @param bottom the height of the map's lowest point
     */
    public Obstacles(
            List<? extends Obstacle> solids,
            List<? extends Obstacle> lifts,
            List<? extends Obstacle> pits,
            List<Zone> zones,
            double bottom) {
        this.solids = new ObstacleIndex(solids);
        this.lifts = new ObstacleIndex(lifts);
        this.pits = new ObstacleIndex(pits);
        this.zones = List.copyOf(zones);
        regions = new ObstacleIndex(zones.stream().map(Zone::region).toList());
        this.bottom = bottom;
    }

    private Obstacles(Obstacles withLifts) {
        solids = withLifts.solids;
        lifts = new ObstacleIndex(List.of());
        pits = withLifts.pits;
        zones = withLifts.zones;
        regions = withLifts.regions;
        bottom = withLifts.bottom;
    }

    public List<Obstacle> solids() {
        return solids.given;
    }

    public List<Obstacle> lifts() {
        return lifts.given;
    }

    public List<Obstacle> pits() {
        return pits.given;
    }

    public List<Zone> zones() {
        return zones;
    }

    public double bottom() {
        return bottom;
    }

    @Override
    public Sweep sweep(Vector3dc from, Vector3dc to) {
        var trace = new Trace(from, to);
        solids.obstruct(trace);
        lifts.obstruct(trace);
        return trace.result();
    }

    @Override
    public boolean isAbyss(Vector3dc eye) {
        return eye.z() < bottom - DROP || pits.holding(eye).findAny().isPresent();
    }

    @Override
    public List<Influence> influencesAt(Vector3dc eye) {
        return regions.holding(eye)
                .mapToObj(number -> zones.get(number).influence())
                .toList();
    }

    @Override
    public Solids withoutLifts() {
        return new Obstacles(this);
    }
}
