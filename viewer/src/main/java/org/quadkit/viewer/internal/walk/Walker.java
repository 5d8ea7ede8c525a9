package org.quadkit.viewer.internal.walk;

import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.quadkit.converters.internal.scene.CollisionWorld;
import org.quadkit.converters.internal.scene.TriggerEffect;
import org.quadkit.converters.internal.scene.WorldState;

/** A player on foot or in flight. It moves in fixed ticks, so its path does not depend on the frame rate. */
public final class Walker {
    private static final double FLY_SPEED = 400;
    private static final double FAST_FLY_SPEED = 1200;

    private final CollisionWorld asLoaded;
    private CollisionWorld collision;
    private final Vector3dc start;
    private final PlayerBody body;
    private final Vector3d earlierEye = new Vector3d();
    /** Those taken since the body was last clear of all. None is taken twice, so a ring of them can be left. */
    private final Set<TriggerEffect> teleportsTaken = new HashSet<>();

    private OptionalDouble turn = OptionalDouble.empty();
    private long spareNanos;
    private boolean flying;
    private boolean jumpWanted;
    private int restarts;

    /** Puts the eye at {@code start}: on foot, or in flight if there is no room or no ground there. */
    public Walker(CollisionWorld collision, Vector3dc start) {
        asLoaded = collision.withoutLifts();
        this.collision = asLoaded;
        this.start = new Vector3d(start);
        body = new PlayerBody(this.collision);
        placeAtStart();
    }

    /** From now on, collides with the instances where {@code state} has them. A player whom one overlaps is moved to the nearest room. */
    public void setState(WorldState state) {
        collision = asLoaded.in(state);
        body.setCollision(collision);
    }

    /** Lets time pass. */
    public void advance(MoveInput input, Duration time) {
        // A frame can be shorter than a tick, and a tap as short as a frame.
        jumpWanted |= input.up() > 0;
        for (spareNanos += time.toNanos(); spareNanos >= PlayerBody.TICK_NANOS; spareNanos -= PlayerBody.TICK_NANOS) {
            earlierEye.set(body.eye());
            if (flying) {
                body.position.fma(PlayerBody.TICK * (input.running() ? FAST_FLY_SPEED : FLY_SPEED), input.inFlight());
            } else {
                walk(input);
            }
            jumpWanted = false;
        }
    }

    /** Where to draw from: between the last two ticks, and eased over steps. */
    public Vector3dc eye() {
        return earlierEye.lerp(body.eye(), (double) spareNanos / PlayerBody.TICK_NANOS, new Vector3d());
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
        Unstick.from(collision, position()).ifPresentOrElse(this::place, this::restart);
    }

    /** Goes back to the start. */
    public void restart() {
        restarts++;
        turn = OptionalDouble.empty();
        placeAtStart();
    }

    private void placeAtStart() {
        Optional<Vector3dc> room = Unstick.from(collision, start).filter(free -> Unstick.isOverGround(collision, free));
        place(room.orElse(start));
        flying = room.isEmpty();
    }

    private void place(Vector3dc eye) {
        body.place(eye);
        earlierEye.set(eye);
    }

    private void walk(MoveInput input) {
        if (collision.blocks(body.position)) {
            land();
            return;
        }
        List<TriggerEffect> effects = collision.effectsAt(body.position);
        if (effects.stream().noneMatch(TriggerEffect.Teleport.class::isInstance)) {
            teleportsTaken.clear();
        }
        for (TriggerEffect effect : effects) {
            if (effect instanceof TriggerEffect.Teleport teleport && teleportsTaken.add(teleport) && arrive(teleport)) {
                return;
            }
        }
        body.move(input, jumpWanted || input.up() > 0, effects);
        if (body.isLost()) {
            restart();
        }
    }

    /** Whether there was room at the other end. */
    private boolean arrive(TriggerEffect.Teleport teleport) {
        Optional<Vector3dc> room = Unstick.from(collision, new Vector3d(teleport.eye()));
        room.ifPresent(eye -> {
            place(eye);
            body.velocity.set(
                    new MoveInput(1, 0, 0, false, 0, teleport.yaw()).onFoot().mul(teleport.speed()));
            turn = OptionalDouble.of(teleport.yaw());
        });
        return room.isPresent();
    }
}
