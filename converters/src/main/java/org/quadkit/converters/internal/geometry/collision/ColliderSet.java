package org.quadkit.converters.internal.geometry.collision;

import java.util.List;
import org.joml.Vector3dc;
import org.quadkit.converters.internal.scene.CollisionWorld;
import org.quadkit.converters.internal.scene.TriggerEffect;

/** A map's solids and zones: lists of plain values, and a height. Safe to share among threads. */
public final class ColliderSet implements CollisionWorld {
    /** How far a player falls below the map before being lost: enough to see what has happened. */
    private static final double DROP = 512;

    private final ColliderBvh solids;
    private final ColliderBvh lifts;
    private final ColliderBvh pits;
    private final List<TriggerZone> zones;
    private final ColliderBvh regions;
    private final double bottom;

    /**
     * Indexes the obstacles, leaving out any whose bounds are not finite.
     *
     * @param lifts solids that {@link #withoutLifts} leaves out
     * @param pits regions that end a fall; they stop nothing
     * @param bottom the height of the map's lowest point
     */
    public ColliderSet(
            List<? extends Collider> solids,
            List<? extends Collider> lifts,
            List<? extends Collider> pits,
            List<TriggerZone> zones,
            double bottom) {
        this.solids = new ColliderBvh(solids);
        this.lifts = new ColliderBvh(lifts);
        this.pits = new ColliderBvh(pits);
        this.zones = List.copyOf(zones);
        regions = new ColliderBvh(zones.stream().map(TriggerZone::region).toList());
        this.bottom = bottom;
    }

    private ColliderSet(ColliderSet withLifts) {
        solids = withLifts.solids;
        lifts = new ColliderBvh(List.of());
        pits = withLifts.pits;
        zones = withLifts.zones;
        regions = withLifts.regions;
        bottom = withLifts.bottom;
    }

    public List<Collider> solids() {
        return solids.given;
    }

    public List<Collider> lifts() {
        return lifts.given;
    }

    public List<Collider> pits() {
        return pits.given;
    }

    public List<TriggerZone> zones() {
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
    public List<TriggerEffect> influencesAt(Vector3dc eye) {
        return regions.holding(eye)
                .mapToObj(number -> zones.get(number).influence())
                .toList();
    }

    @Override
    public CollisionWorld withoutLifts() {
        return new ColliderSet(this);
    }
}
