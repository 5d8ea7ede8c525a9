package org.quadkit.viewer.walk;

import java.time.Duration;
import java.util.Optional;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.quadkit.converters.internal.scene.Solids;

/** A player on foot or in flight. It moves in fixed ticks, so its path does not depend on the frame rate. */
public final class Walker {
    private static final long TICK_NANOS = 8_000_000;
    private static final double TICK = TICK_NANOS / 1e9;

    // Map units and seconds. Gravity and the jump are the games', so that their ledges and gaps can be crossed.
    private static final double GRAVITY = 800;
    private static final double JUMP_SPEED = 270;
    private static final double WALK_SPEED = 240;
    private static final double RUN_SPEED = 420;
    private static final double FLY_SPEED = 400;
    private static final double FAST_FLY_SPEED = 1200;
    private static final double FASTEST_FALL = 2000;
    private static final double GROUND_GRIP = 2500;
    /** Too weak to push up a slope that is too steep to stand on. */
    private static final double AIR_GRIP = 600;

    /** The share of the eye's lag behind a step that is left after a tick. */
    private static final double LAG_DECAY = 0.88;

    /** A fall that lasts this long is out of the map, whatever the map says of its own depth. */
    private static final double LONGEST_FALL = 20;

    private final Solids solids;
    private final Vector3dc start;
    private final Vector3d position = new Vector3d();
    private final Vector3d velocity = new Vector3d();
    private final Vector3d earlierEye = new Vector3d();
    private double eyeLag;
    private double secondsFalling;
    private long spareNanos;
    private boolean flying;
    private boolean grounded;
    private boolean wedged;
    private boolean jumpWanted;
    private int restarts;

    /** Puts the eye at {@code start}: on foot, or in flight if there is no room or no ground there. */
    public Walker(Solids solids, Vector3dc start) {
        this.solids = solids;
        this.start = new Vector3d(start);
        placeAtStart();
    }

    /** Lets time pass. */
    public void advance(Intent intent, Duration time) {
        // A frame can be shorter than a tick, and a tap as short as a frame.
        jumpWanted |= intent.up() > 0;
        for (spareNanos += time.toNanos(); spareNanos >= TICK_NANOS; spareNanos -= TICK_NANOS) {
            earlierEye.set(position).add(0, 0, eyeLag);
            if (flying) {
                position.fma(TICK * (intent.running() ? FAST_FLY_SPEED : FLY_SPEED), intent.inFlight());
            } else {
                walk(intent);
            }
            jumpWanted = false;
        }
    }

    /** Where to draw from: between the last two ticks, and eased over steps. */
    public Vector3dc eye() {
        Vector3dc latest = position.add(0, 0, eyeLag, new Vector3d());
        return earlierEye.lerp(latest, (double) spareNanos / TICK_NANOS, new Vector3d());
    }

    /** Where the eye is on the body itself. */
    Vector3dc position() {
        return new Vector3d(position);
    }

    public boolean isFlying() {
        return flying;
    }

    /** How often the player has gone back to the start. */
    public int restarts() {
        return restarts;
    }

    /** Flies on from a position, through everything. */
    public void flyFrom(Vector3dc eye) {
        place(eye);
        flying = true;
    }

    /** Ends a flight. A player inside a solid moves to the nearest room, or failing that to the start. */
    public void land() {
        flying = false;
        Escape.from(solids, position()).ifPresentOrElse(this::place, this::restart);
    }

    /** Goes back to the start. */
    public void restart() {
        restarts++;
        placeAtStart();
    }

    private void placeAtStart() {
        Optional<Vector3dc> room = Escape.from(solids, start).filter(free -> Escape.isOverGround(solids, free));
        place(room.orElse(start));
        flying = room.isEmpty();
    }

    private void place(Vector3dc eye) {
        position.set(eye);
        earlierEye.set(eye);
        velocity.zero();
        eyeLag = 0;
        secondsFalling = 0;
        grounded = false;
        wedged = false;
    }

    private void walk(Intent intent) {
        if (solids.blocks(position)) {
            land();
            return;
        }
        steer(intent);
        if ((grounded || wedged) && (jumpWanted || intent.up() > 0)) {
            velocity.z = JUMP_SPEED;
            grounded = false;
        }
        eyeLag *= LAG_DECAY;
        if (grounded) {
            stride();
        } else {
            fall();
        }
        if (eyeLag > Solids.GAP) {
            // After a step down the eye is above the body, where there may be a ceiling.
            eyeLag = Stride.shifted(solids, position, eyeLag).z() - position.z;
        }
    }

    /** Turns the level part of the velocity towards the wanted one. With no key held, that is friction. */
    private void steer(Intent intent) {
        Vector3d wanted = intent.onFoot().mul(intent.running() ? RUN_SPEED : WALK_SPEED);
        if (!grounded && wanted.lengthSquared() == 0) {
            return;
        }
        Vector3d change = wanted.sub(velocity.x, velocity.y, 0);
        double most = TICK * (grounded ? GROUND_GRIP : AIR_GRIP);
        velocity.add(change.length() > most ? change.normalize(most) : change);
    }

    private void stride() {
        Stride stride = Stride.take(solids, position, velocity, TICK);
        Vector3d moved = stride.position().sub(position, new Vector3d());
        if (Math.abs(moved.z) > Math.hypot(moved.x, moved.y) * Stride.STEEPEST_RISE + Solids.GAP) {
            eyeLag = Math.max(-2 * Stride.STEP, eyeLag - moved.z);
        }
        position.set(stride.position());
        velocity.set(stride.velocity());
        grounded = stride.grounded();
    }

    private void fall() {
        // Half of the tick's gravity before the move and half after it keep to the exact parabola.
        velocity.z = Math.max(-FASTEST_FALL, velocity.z - GRAVITY * TICK / 2);
        boolean descending = velocity.z < 0;
        boolean plunging = velocity.z < -JUMP_SPEED;
        Slide slide = Slide.free(solids, position, velocity, TICK);
        Stride landing = Stride.settle(solids, slide, 0);
        grounded = descending && landing.grounded();
        // Held up between steep slopes: there is no floor, but a jump must be possible.
        wedged = descending
                && !grounded
                && slide.touched()
                && Math.abs(slide.velocity().z()) < 0.1;
        position.set(grounded ? landing.position() : slide.position());
        velocity.set(slide.velocity());
        velocity.z = grounded ? 0 : velocity.z - GRAVITY * TICK / 2;
        secondsFalling = plunging ? secondsFalling + TICK : 0;
        if (secondsFalling > LONGEST_FALL || (plunging && solids.isAbyss(position))) {
            restart();
        }
    }
}
