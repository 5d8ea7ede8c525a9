package org.quadkit.converters.internal.geometry.collision;

import com.google.common.base.Preconditions;
import com.google.common.base.Suppliers;
import com.google.common.collect.Streams;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.joml.Vector3dc;
import org.joml.Vector3f;
import org.joml.Vector3fc;
import org.quadkit.converters.internal.geometry.collision.ColliderBvh.Group;
import org.quadkit.converters.internal.scene.Bounds;
import org.quadkit.converters.internal.scene.CollisionWorld;
import org.quadkit.converters.internal.scene.CollisionWorld.Sweep;
import org.quadkit.converters.internal.scene.TriggerEffect;
import org.quadkit.converters.internal.scene.WorldState;

/** A map's solids and trigger zones, as one box meets them in one world state. Immutable and thread-safe. */
public final class ColliderSet implements CollisionWorld {
    /** How far a player falls below the map before being lost: enough to see what has happened. */
    private static final double FALL_DEPTH = 512;

    /** A model of the fixed world or of an instance, with its origin when the map is loaded. */
    private record Body(int instance, CollisionModel model, Vector3fc origin, boolean isLift) {}

    /**
     * The solids as a point meets them, without the lifts of a world that stands still.
     *
     * @param margin how far the point is grown to each side
     */
    public record PointSolids(List<Collider> colliders, List<Ownership.Run> owners, float margin) {}

    private record Solids(ColliderBvh walls, ColliderBvh lifts) {
        static Solids of(List<Body> bodies, Function<Body, List<Collider>> colliders) {
            Map<Boolean, List<Group>> byLift = bodies.stream()
                    .collect(Collectors.partitioningBy(
                            Body::isLift,
                            Collectors.mapping(
                                    body -> new Group(body.instance, body.origin, colliders.apply(body)),
                                    Collectors.toList())));
            return new Solids(
                    new ColliderBvh(byLift.getOrDefault(false, List.of())),
                    new ColliderBvh(byLift.getOrDefault(true, List.of())));
        }
    }

    /** What moves, as {@link Trace} takes it, and the solids that it meets. */
    private record Mover(Bounds box, Vector3fc centre, Solids solids) {}

    /** What every box and state share. */
    private record Shared(
            ColliderBvh pits,
            List<TriggerZone> zones,
            ColliderBvh regions,
            double bottom,
            Vector3fc playerCentre,
            Function<Bounds, Optional<Mover>> movers) {}

    private final Shared shared;
    private final Mover mover;
    private final WorldState state;
    private final boolean withLifts;

    /**
     * Colliders that are already grown by the player's box and belong to no instance, as a version 1 pack stores them.
     * They sweep no other box, and follow no world state until they are {@link #ownedBy} instances.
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
        this(
                new Shared(
                        ColliderBvh.ofFixed(pits),
                        List.copyOf(zones),
                        ColliderBvh.ofFixed(regions(zones)),
                        bottom,
                        new Vector3f(),
                        box -> Optional.empty()),
                new Mover(
                        Trace.POINT,
                        new Vector3f(),
                        new Solids(ColliderBvh.ofFixed(solids), ColliderBvh.ofFixed(lifts))),
                WorldState.INITIAL,
                true);
    }

    private ColliderSet(Shared shared, Mover mover, WorldState state, boolean withLifts) {
        this.shared = shared;
        this.mover = mover;
        this.state = state;
        this.withLifts = withLifts;
    }

    public static Builder builder(HullSet hulls, PlayerBox player) {
        return new Builder(hulls, player);
    }

    /** Those of the world and then of each instance but the lifts, where the map is loaded. */
    public List<Collider> solids() {
        return mover.solids.walls.colliders;
    }

    public List<Collider> lifts() {
        return withLifts ? mover.solids.lifts.colliders : List.of();
    }

    public List<Collider> pits() {
        return shared.pits.colliders;
    }

    public List<TriggerZone> zones() {
        return shared.zones;
    }

    public double bottom() {
        return shared.bottom;
    }

    public Ownership ownership() {
        return new Ownership(
                mover.solids.walls.runs,
                withLifts ? mover.solids.lifts.runs : List.of(),
                shared.regions.runs,
                shared.playerCentre);
    }

    /** The player's colliders, made to follow the instances that own them. */
    public ColliderSet ownedBy(Ownership owners) {
        return new ColliderSet(
                new Shared(
                        shared.pits,
                        shared.zones,
                        ColliderBvh.ofOwned(shared.regions.colliders, owners.zones()),
                        shared.bottom,
                        owners.playerCentre(),
                        shared.movers),
                new Mover(
                        Trace.POINT,
                        owners.playerCentre(),
                        new Solids(
                                ColliderBvh.ofOwned(solids(), owners.solids()),
                                ColliderBvh.ofOwned(mover.solids.lifts.colliders, owners.lifts()))),
                state,
                withLifts);
    }

    /** The same regions, each with the effect at its index. */
    public ColliderSet withEffects(List<TriggerEffect> effects) {
        List<TriggerZone> zones = Streams.zip(shared.regions.colliders.stream(), effects.stream(), TriggerZone::new)
                .toList();
        return new ColliderSet(
                new Shared(shared.pits, zones, shared.regions, shared.bottom, shared.playerCentre, shared.movers),
                mover,
                state,
                withLifts);
    }

    /** Empty if only the player's are known. */
    public Optional<PointSolids> pointSolids() {
        return shared.movers
                .apply(Trace.POINT)
                .map(point -> new PointSolids(point.solids.walls.colliders, point.solids.walls.runs, point.box.maxX()));
    }

    /** The same, able to sweep a point at its position, and no other box but the player's. */
    public ColliderSet with(PointSolids points) {
        Bounds grown = Trace.POINT.grown(points.margin);
        Supplier<Mover> point = Suppliers.memoize(() -> new Mover(
                grown,
                grown.middle(),
                new Solids(ColliderBvh.ofOwned(points.colliders, points.owners), ColliderBvh.ofFixed(List.of()))));
        return new ColliderSet(
                new Shared(
                        shared.pits,
                        shared.zones,
                        shared.regions,
                        shared.bottom,
                        shared.playerCentre,
                        box -> box.equals(Trace.POINT) ? Optional.of(point.get()) : Optional.empty()),
                mover,
                state,
                withLifts);
    }

    @Override
    public Sweep sweep(Vector3dc from, Vector3dc to) {
        var trace = new Trace(from, to, mover.box, mover.centre);
        mover.solids.walls.clip(trace, state);
        if (withLifts) {
            mover.solids.lifts.clip(trace, state);
        }
        return trace.result();
    }

    @Override
    public Optional<CollisionWorld> forBox(Bounds box) {
        Vector3f size = box.size();
        Preconditions.checkArgument(size.isFinite() && size.x >= 0 && size.y >= 0 && size.z >= 0, "not a box: %s", box);
        return shared.movers.apply(box).map(other -> new ColliderSet(shared, other, state, withLifts));
    }

    @Override
    public CollisionWorld in(WorldState now) {
        return new ColliderSet(shared, mover, now, withLifts);
    }

    @Override
    public boolean isAbyss(Vector3dc eye) {
        return eye.z() < shared.bottom - FALL_DEPTH
                || shared.pits.containing(playerAt(eye), state).findAny().isPresent();
    }

    @Override
    public List<TriggerEffect> effectsAt(Vector3dc eye) {
        return shared.regions
                .containing(playerAt(eye), state)
                .mapToObj(index -> shared.zones.get(index).effect())
                .toList();
    }

    @Override
    public CollisionWorld withoutLifts() {
        return new ColliderSet(shared, mover, state, false);
    }

    private Trace playerAt(Vector3dc eye) {
        return new Trace(eye, eye, Trace.POINT, shared.playerCentre);
    }

    private static List<Collider> regions(List<TriggerZone> zones) {
        return zones.stream().map(TriggerZone::region).toList();
    }

    /** Takes the parts of the fixed world, as instance {@link CollisionWorld#FIXED}, and of each instance once. */
    public static final class Builder {
        private final HullSet hulls;
        private final PlayerBox player;
        private final List<Body> bodies = new ArrayList<>();
        private final List<TriggerZone> zones = new ArrayList<>();
        private final List<Group> regions = new ArrayList<>();

        private Builder(HullSet hulls, PlayerBox player) {
            this.hulls = hulls;
            this.player = player;
        }

        /** Adds a solid model; {@code origin} is the instance's when the map is loaded. */
        public Builder solid(int instance, CollisionModel model, Vector3fc origin, boolean isLift) {
            bodies.add(new Body(instance, model, origin, isLift));
            return this;
        }

        /** Adds zones, already moved by {@code origin}, that follow their instance. */
        public Builder zones(int instance, List<TriggerZone> added, Vector3fc origin) {
            zones.addAll(added);
            regions.add(new Group(instance, origin, regions(added)));
            return this;
        }

        public ColliderSet build(List<? extends Collider> pits, double bottom) {
            List<Body> all = List.copyOf(bodies);
            var shared = new Shared(
                    ColliderBvh.ofFixed(pits),
                    List.copyOf(zones),
                    new ColliderBvh(regions),
                    bottom,
                    player.centre(),
                    movers(hulls, all));
            Solids solids = Solids.of(all, body -> body.model.forPlayer(body.origin));
            return new ColliderSet(shared, new Mover(Trace.POINT, player.centre(), solids), WorldState.INITIAL, true);
        }

        /** Builds each hull's BVH when a box first needs it. */
        private static Function<Bounds, Optional<Mover>> movers(HullSet hulls, List<Body> bodies) {
            Map<Integer, Solids> byHull = new ConcurrentHashMap<>();
            return box -> {
                HullSet.Choice choice = hulls.choose(box);
                Solids solids = byHull.computeIfAbsent(
                        choice.hull(), hull -> Solids.of(bodies, body -> body.model.forHull(hull, body.origin)));
                return Optional.of(new Mover(choice.box(), choice.box().middle(), solids));
            };
        }
    }
}
