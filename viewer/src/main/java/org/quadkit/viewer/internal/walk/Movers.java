package org.quadkit.viewer.internal.walk;

import com.google.common.collect.Sets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.joml.Matrix3d;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.joml.Vector3f;
import org.joml.Vector3fc;
import org.quadkit.converters.internal.scene.Bounds;
import org.quadkit.converters.internal.scene.CollisionWorld;
import org.quadkit.converters.internal.scene.CollisionWorld.Sweep;
import org.quadkit.converters.internal.scene.Transform;
import org.quadkit.converters.internal.scene.TriggerEffect;
import org.quadkit.converters.internal.scene.WorldState;

/** What a world's instances and the player do to each other, a tick at a time. Nothing crushes or traps the player. */
final class Movers {
    /** How near the body must be to an instance to stand on it or press it. */
    private static final double CONTACT = 0.5;

    /** A turning pusher meets a corner of the body, which it moves further than it would the eye. */
    private static final double[] PUSH_FACTORS = {1, 1.5, 2, 4};

    /** Small ways out of a surface that tilts under the body, or grazes it. */
    private static final double[] NUDGES = {0.125, 0.5, 2};

    /** A blocked lift turns back within this many ticks, and the body must not fall through it meanwhile. */
    private static final int GRACE_TICKS = 3;

    private static final double REACH = 16384;
    private static final Bounds POINT = new Bounds(0, 0, 0, 0, 0, 0);

    private final WorldRun run;
    private final CollisionWorld asLoaded;

    /** The instances that the player could not give way to. They are not solid until the body is clear of them. */
    private final Set<Integer> passing = new HashSet<>();

    /** As of the last tick. */
    private WorldState state;

    private CollisionWorld collision;
    private int ground = CollisionWorld.FIXED;
    private int graceTicks;

    /** How a floor has moved the body: by an offset, and about the vertical by degrees. */
    record Ride(Vector3dc offset, double yaw) {
        static final Ride NONE = new Ride(new Vector3d(), 0);
    }

    Movers(WorldRun run) {
        this.run = run;
        asLoaded =
                run.isLive() ? run.world().collision() : run.world().collision().withoutLifts();
        state = run.state();
        collision = asLoaded.in(state);
    }

    WorldRun run() {
        return run;
    }

    /** What stops the player now. */
    CollisionWorld collision() {
        return collision;
    }

    /** The body has been put elsewhere. */
    void leaveGround() {
        ground = CollisionWorld.FIXED;
        graceTicks = 0;
    }

    /** Runs the world up to a time with nobody in its way. */
    void advanceTo(double seconds) {
        run.advanceTo(seconds);
        state = run.state();
        passing.clear();
        collision = asLoaded.in(state);
    }

    /** Runs the world up to a time, and moves {@code position} as its instances carry and push the body. */
    Ride advanceTo(double seconds, Vector3d position) {
        WorldState before = state;
        run.advanceTo(seconds);
        state = run.state();
        graceTicks = Math.max(0, graceTicks - 1);
        if (state.equals(before) && passing.isEmpty()) {
            return Ride.NONE;
        }
        Ride ride = carry(before, position);
        // Those that still overlap the body go on passing, and each other one is given way to or blocked.
        Set<Integer> passed = Set.copyOf(passing);
        passing.clear();
        collision = asLoaded.in(state);
        for (int instance = overlapping(position);
                instance != CollisionWorld.FIXED && !passing.contains(instance);
                instance = overlapping(position)) {
            if (!passed.contains(instance)) {
                Optional<Vector3dc> room = giveWay(before, instance, position, passed);
                if (room.isPresent()) {
                    position.set(room.get());
                    continue;
                }
                run.game().block(instance);
                graceTicks = instance == ground ? GRACE_TICKS : graceTicks;
            }
            passing.add(instance);
            collision = without(passing);
        }
        return ride;
    }

    /** Whether the body should stay as it is for this tick. */
    boolean holdsBody() {
        return graceTicks > 0 && !passing.isEmpty();
    }

    /** How far the floor has taken the body since the last tick, for a frame that is drawn between two. */
    Ride rideSinceTick(Vector3dc position) {
        return isRiding() ? ride(state, run.state(), ground, position) : Ride.NONE;
    }

    /** What acts on the body, with the conveyor that it stands on. */
    List<TriggerEffect> effectsAt(Vector3dc position) {
        List<TriggerEffect> effects = new ArrayList<>(collision.effectsAt(position));
        if (run.isLive()) {
            effects.removeIf(TriggerEffect.Lift.class::isInstance);
        }
        if (run.game().movesPlayer()) {
            effects.removeIf(
                    effect -> effect instanceof TriggerEffect.Teleport || effect instanceof TriggerEffect.Launch);
        }
        Vector3fc belt = run.game().conveyorVelocity(ground);
        if (belt.lengthSquared() > 0) {
            effects.add(new TriggerEffect.Wind(belt));
        }
        return effects;
    }

    /** Tells the game what the body stands on, and what it walks, swims or jumps against. */
    void bump(Vector3dc position, MoveInput input, boolean grounded) {
        ground = grounded ? touching(position, new Vector3d(0, 0, -1)) : CollisionWorld.FIXED;
        IntStream.of(
                        ground,
                        touching(position, input.onFoot()),
                        grounded ? ground : touching(position, new Vector3d(0, 0, 1)))
                .filter(instance -> instance != CollisionWorld.FIXED)
                .distinct()
                .forEach(run.game()::bump);
    }

    /** Uses or shoots what lies along a line, and returns whether anything answered. */
    boolean operate(Vector3dc eye, Vector3dc forward) {
        Sweep sight = asLoaded.forBox(POINT)
                .orElse(CollisionWorld.NONE)
                .in(run.state())
                .sweep(eye, new Vector3d(eye).fma(REACH, forward));
        return run.game()
                .operate(
                        new Vector3f().set(eye),
                        new Vector3f().set(forward),
                        (float) (REACH * sight.fraction()),
                        sight.instance());
    }

    private boolean isRiding() {
        return ground != CollisionWorld.FIXED && !passing.contains(ground) && state.isPresent(ground);
    }

    private Ride carry(WorldState before, Vector3d position) {
        if (!isRiding() || !hasMoved(before, ground)) {
            return Ride.NONE;
        }
        Ride wanted = ride(before, state, ground, position);
        Vector3dc reached = SlideMove.free(stillSince(before, passing), position, wanted.offset, 1)
                .position();
        var ride = new Ride(reached.sub(position, new Vector3d()), wanted.yaw);
        position.set(reached);
        return ride;
    }

    /** Where the body is clear of an instance that has moved into it, if it can get there. */
    private Optional<Vector3dc> giveWay(WorldState before, int pusher, Vector3dc position, Set<Integer> passed) {
        Set<Integer> ignored = Sets.union(passing, passed);
        CollisionWorld walls = stillSince(before, Sets.union(ignored, Set.of(pusher)));
        CollisionWorld all = without(ignored);
        Vector3dc push = ride(before, state, pusher, position).offset;
        Stream<Vector3dc> pushes = pusher == ground
                ? Stream.empty()
                : Arrays.stream(PUSH_FACTORS).mapToObj(factor -> push.mul(factor, new Vector3d()));
        Stream<Vector3dc> nudges = Arrays.stream(NUDGES)
                .boxed()
                .flatMap(length -> Unstick.DIRECTIONS.stream().map(way -> way.mul(length, new Vector3d())));
        return Stream.concat(pushes, nudges)
                .map(offset -> SlideMove.free(walls, position, offset, 1).position())
                .filter(candidate -> !all.blocks(candidate))
                .findFirst();
    }

    /** How an instance's movement between two states takes a point along. */
    private Ride ride(WorldState from, WorldState to, int instance, Vector3dc point) {
        if (Objects.equals(from.moved().get(instance), to.moved().get(instance))) {
            return Ride.NONE;
        }
        Transform before = from.transform(run.world(), instance);
        Transform after = to.transform(run.world(), instance);
        Vector3d offset = new Vector3d(after.origin()).sub(before.origin());
        if (before.rotation().equals(after.rotation())) {
            return new Ride(offset, 0);
        }
        Matrix3d turn = new Matrix3d(after.rotation()).mul(new Matrix3d(before.rotation()).transpose());
        Vector3d arm = new Vector3d(point).sub(before.origin());
        return new Ride(offset.sub(arm).add(turn.transform(arm)), Math.toDegrees(StrictMath.atan2(turn.m01, turn.m00)));
    }

    private boolean hasMoved(WorldState before, int instance) {
        return !Objects.equals(before.moved().get(instance), state.moved().get(instance));
    }

    /** Without what has just moved: the parts of one lift must not hold the body back from each other. */
    private CollisionWorld stillSince(WorldState before, Set<Integer> ignored) {
        Set<Integer> moving = Sets.filter(
                Sets.union(before.moved().keySet(), state.moved().keySet()), instance -> hasMoved(before, instance));
        return without(Sets.union(moving, ignored));
    }

    private CollisionWorld without(Set<Integer> instances) {
        return asLoaded.in(state.withAbsent(Sets.union(state.absent(), instances)));
    }

    private int overlapping(Vector3dc position) {
        Sweep sweep = collision.sweep(position, position);
        return sweep.startsInside() ? sweep.instance() : CollisionWorld.FIXED;
    }

    private int touching(Vector3dc position, Vector3d way) {
        return way.lengthSquared() == 0
                ? CollisionWorld.FIXED
                : collision
                        .sweep(position, way.normalize(CONTACT).add(position))
                        .instance();
    }
}
