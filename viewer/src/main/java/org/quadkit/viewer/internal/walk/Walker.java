package org.quadkit.viewer.internal.walk;

import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.joml.Vector3f;
import org.quadkit.converters.internal.scene.CollisionWorld;
import org.quadkit.converters.internal.scene.Pvs;
import org.quadkit.converters.internal.scene.TriggerEffect;
import org.quadkit.converters.internal.scene.Visibility;
import org.quadkit.converters.internal.scene.World;

/** A player on foot or in flight. It moves in fixed ticks, so its path does not depend on the frame rate. */
public final class Walker {
    private static final double FLY_SPEED = 400;
    private static final double FAST_FLY_SPEED = 1200;

    private static final Visibility NO_TREE = new Visibility(List.of(), List.of(), Pvs.allVisible(1));

    private Movers movers;
    private final Vector3dc start;
    private final PlayerBody body;
    private final Vector3d earlierEye = new Vector3d();
    /** Those taken since the body was last clear of all. None is taken twice, so a ring of them can be left. */
    private final Set<TriggerEffect> teleportsTaken = new HashSet<>();

    private OptionalDouble turn = OptionalDouble.empty();
    /** The degrees by which floors have turned the player, up to the last tick. */
    private double yawRidden;
    /** From the last tick to the world's present. */
    private Movers.Ride rideSinceTick = Movers.Ride.NONE;

    private long spareNanos;
    private boolean flying;
    private boolean jumpWanted;
    private int restarts;

    /** Puts the eye at {@code start}: on foot, or in flight if there is no room or no ground there. */
    public Walker(WorldRun run, Vector3dc start) {
        movers = new Movers(run);
        this.start = new Vector3d(start);
        body = new PlayerBody(movers.collision());
        placeAtStart();
    }

    /** Among solids that stand still. */
    public Walker(CollisionWorld collision, Vector3dc start) {
        this(new WorldRun(World.builder("", NO_TREE).collision(collision).build()), start);
    }

    public WorldRun run() {
        return movers.run();
    }

    /** Goes on in another run of the same world. A player whom an instance now overlaps is moved to the nearest room. */
    public void enter(WorldRun run) {
        movers = new Movers(run);
        rideSinceTick = Movers.Ride.NONE;
    }

    /** Lets time pass, for the player and the world alike. */
    public void advance(MoveInput input, Duration time) {
        advance(input, time, run().seconds() + time.toNanos() / 1e9);
    }

    /** Lets {@code time} pass for the player, while the world's clock, which may be paused or ahead, runs to {@code clock}. */
    public void advance(MoveInput input, Duration time, double clock) {
        // A frame can be shorter than a tick, and a tap as short as a frame.
        jumpWanted |= input.up() > 0;
        spareNanos += time.toNanos();
        while (spareNanos >= PlayerBody.TICK_NANOS) {
            spareNanos -= PlayerBody.TICK_NANOS;
            double now = clock - spareNanos / 1e9;
            earlierEye.set(body.eye());
            if (flying) {
                body.position.fma(PlayerBody.TICK * (input.running() ? FAST_FLY_SPEED : FLY_SPEED), input.inFlight());
                movers.advanceTo(now);
            } else {
                Movers.Ride ride = movers.advanceTo(now, body.position);
                // The eye is interpolated on its floor, which is drawn where it is now and not a tick ago.
                earlierEye.add(ride.offset());
                yawRidden += ride.yaw();
                walk(input);
            }
            jumpWanted = false;
        }
        run().advanceTo(clock);
        rideSinceTick = movers.rideSinceTick(body.position);
    }

    /** Uses or shoots what lies along the view, and returns whether anything answered. */
    public boolean operate(MoveInput input) {
        return movers.operate(eye(), input.view());
    }

    /** Where to draw from: between the last two ticks, and eased over steps. */
    public Vector3dc eye() {
        return earlierEye
                .lerp(body.eye(), (double) spareNanos / PlayerBody.TICK_NANOS, new Vector3d())
                .add(rideSinceTick.offset());
    }

    /** The degrees by which turning floors have taken the player round since the last call. */
    public double takeYawRidden() {
        double taken = yawRidden + rideSinceTick.yaw();
        yawRidden -= taken;
        return taken;
    }

    /** Where the eye is on the body itself. */
    Vector3dc position() {
        return new Vector3d(body.position);
    }

    public boolean isFlying() {
        return flying;
    }

    /** How often the player has gone back to the start. */
    public int restarts() {
        return restarts;
    }

    /** The yaw in degrees that a teleporter has turned the player to, if one has since the last call. */
    public OptionalDouble takeTurn() {
        OptionalDouble taken = turn;
        turn = OptionalDouble.empty();
        return taken;
    }

    /** Flies on from a position, through everything. */
    public void flyFrom(Vector3dc eye) {
        place(eye);
        flying = true;
    }

    /** Ends a flight. A player inside a solid moves to the nearest room, or failing that to the start. */
    public void land() {
        flying = false;
        Unstick.from(movers.collision(), position()).ifPresentOrElse(this::place, this::restart);
    }

    /** Goes back to the start. */
    public void restart() {
        restarts++;
        turn = OptionalDouble.empty();
        placeAtStart();
    }

    private void placeAtStart() {
        CollisionWorld collision = movers.collision();
        Optional<Vector3dc> room = Unstick.from(collision, start).filter(free -> Unstick.isOverGround(collision, free));
        place(room.orElse(start));
        flying = room.isEmpty();
    }

    private void place(Vector3dc eye) {
        body.place(eye);
        earlierEye.set(eye);
        movers.leaveGround();
        rideSinceTick = Movers.Ride.NONE;
    }

    private void walk(MoveInput input) {
        if (movers.holdsBody()) {
            return;
        }
        body.setCollision(movers.collision());
        if (movers.collision().blocks(body.position)) {
            land();
            return;
        }
        List<TriggerEffect> effects = new ArrayList<>(
                run().game().touch(new Vector3f().set(body.position), new Vector3f().set(input.view())));
        effects.addAll(movers.effectsAt(body.position));
        if (effects.stream().noneMatch(TriggerEffect.Teleport.class::isInstance)) {
            teleportsTaken.clear();
        }
        for (TriggerEffect effect : effects) {
            if (effect instanceof TriggerEffect.Teleport teleport && teleportsTaken.add(teleport) && arrive(teleport)) {
                return;
            }
        }
        body.move(input, jumpWanted || input.up() > 0, effects);
        movers.bump(body.position, input, body.isGrounded());
        if (body.isLost()) {
            restart();
        }
    }

    /** Whether there was room at the other end. */
    private boolean arrive(TriggerEffect.Teleport teleport) {
        Optional<Vector3dc> room = Unstick.from(movers.collision(), new Vector3d(teleport.eye()));
        room.ifPresent(eye -> {
            place(eye);
            body.velocity.set(
                    new MoveInput(1, 0, 0, false, 0, teleport.yaw()).onFoot().mul(teleport.speed()));
            turn = OptionalDouble.of(teleport.yaw());
        });
        return room.isPresent();
    }
}
