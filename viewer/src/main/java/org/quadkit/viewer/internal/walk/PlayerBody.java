package org.quadkit.viewer.internal.walk;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.joml.Vector3fc;
import org.quadkit.converters.internal.scene.CollisionWorld;
import org.quadkit.converters.internal.scene.TriggerEffect;

/** A player on foot, a tick at a time: walking, falling, thrown, swimming, climbing or riding a lift. */
final class PlayerBody {
    static final long TICK_NANOS = 8_000_000;
    static final double TICK = TICK_NANOS / 1e9;

    // Map units and seconds. Gravity and the jump are the games', so that their ledges and gaps can be crossed.
    private static final double GRAVITY = TriggerEffect.GRAVITY;
    private static final double JUMP_SPEED = 270;
    private static final double WALK_SPEED = 240;
    private static final double RUN_SPEED = 420;
    private static final double CLIMB_SPEED = 160;
    private static final double LIFT_SPEED = 200;
    private static final double FASTEST_FALL = 2000;
    private static final double GROUND_ACCELERATION = 2500;
    /** Above the speed of a run, the acceleration is this many times the speed. */
    private static final double SKID_BRAKING = 16;
    /** Too weak to push up a slope that is too steep to stand on. */
    private static final double AIR_ACCELERATION = 600;
    /** Quake III's, so that a player who holds a key overshoots a jump pad's target no more than there. */
    private static final double LAUNCHED_ACCELERATION = 320;
    /** Swimming speed, as a fraction of that on foot. */
    private static final double SWIM_FACTOR = 2 / 3.0;
    /** The share of the way from its velocity to the wanted one that a swimmer makes up in a tick. */
    private static final double DRAG = 0.05;
    /** From this near to the surface a swimmer can climb out. */
    private static final double SHALLOW = 24;
    /** How far a leap from the water carries the feet above the bank. */
    private static final double CLEARANCE = 8;
    /** Degrees. Looking further down than this, forward is down a ladder. */
    private static final double DOWNWARD = 30;
    /** The share of the eye's lag behind a step that is left after a tick. */
    private static final double LAG_DECAY = 0.88;
    /** A fall that lasts this long is out of the map, whatever the map says of its own depth. */
    private static final double LONGEST_FALL = 20;

    final Vector3d position = new Vector3d();
    final Vector3d velocity = new Vector3d();

    private CollisionWorld collision;
    private final Vector3d wind = new Vector3d();
    private double eyeLag;
    private double secondsFalling;
    private boolean grounded;
    private boolean wedged;
    /** In the air from a pusher. */
    private boolean launched;
    /** On the way up from a liquid or a lift, which must not hold the body back. */
    private boolean leaping;

    PlayerBody(CollisionWorld collision) {
        this.collision = collision;
    }

    void setCollision(CollisionWorld value) {
        collision = value;
    }

    /** Puts the body somewhere, at rest. */
    void place(Vector3dc eye) {
        position.set(eye);
        velocity.zero();
        wind.zero();
        eyeLag = 0;
        secondsFalling = 0;
        grounded = false;
        wedged = false;
        launched = false;
        leaping = false;
    }

    /** Eased over steps. */
    Vector3d eye() {
        return position.add(0, 0, eyeLag, new Vector3d());
    }

    boolean isGrounded() {
        return grounded;
    }

    /** Whether the body has fallen out of the map. */
    boolean isLost() {
        return secondsFalling > LONGEST_FALL || (secondsFalling > 0 && collision.isAbyss(position));
    }

    /** Moves for a tick under what acts on it {@code effects}. */
    void move(MoveInput input, boolean jumps, List<TriggerEffect> effects) {
        eyeLag *= LAG_DECAY;
        leaping &= velocity.z > 0;
        applyWind(first(effects, TriggerEffect.Wind.class));
        Optional<TriggerEffect.Launch> launch = first(effects, TriggerEffect.Launch.class);
        OptionalDouble liftTop = effects.stream()
                .filter(TriggerEffect.Lift.class::isInstance)
                .mapToDouble(lift -> ((TriggerEffect.Lift) lift).top())
                .filter(this::canRiseTo)
                .max();
        if (launch.isPresent()) {
            launch(launch.get().velocity());
        } else if (leaping || (launched && velocity.z > JUMP_SPEED && !isWet(effects))) {
            walk(input, false);
        } else if (liftTop.isPresent()) {
            ride(input, jumps, liftTop.getAsDouble());
        } else if (effects.contains(new TriggerEffect.Ladder()) && !(grounded && climb(input) <= 0)) {
            steer(input, GROUND_ACCELERATION);
            velocity.z = CLIMB_SPEED * climb(input);
            drift();
        } else if (isWet(effects)) {
            swim(input);
        } else {
            walk(input, jumps);
        }
        if (eyeLag > CollisionWorld.GAP) {
            // After a step down the eye is above the body, where there may be a ceiling.
            eyeLag = StepMove.shifted(collision, position, eyeLag).z() - position.z;
        }
    }

    private static <T> Optional<T> first(List<TriggerEffect> effects, Class<T> kind) {
        return effects.stream().filter(kind::isInstance).map(kind::cast).findFirst();
    }

    private static boolean isWet(List<TriggerEffect> effects) {
        return effects.stream().anyMatch(TriggerEffect.Liquid.class::isInstance);
    }

    private boolean isWetAbove(double rise) {
        return isWet(collision.effectsAt(position.add(0, 0, rise, new Vector3d())));
    }

    /** A wind takes hold at once, and leaves its speed to whoever it blows out of it. */
    private void applyWind(Optional<TriggerEffect.Wind> blowing) {
        Vector3d now = blowing.map(found -> new Vector3d(found.velocity())).orElseGet(Vector3d::new);
        if (blowing.isPresent()) {
            var direction = new Vector3d(now.x, now.y, 0);
            if (!now.equals(wind) && direction.lengthSquared() > 0) {
                velocity.fma(Math.max(0, 1 - velocity.dot(direction) / direction.lengthSquared()), direction);
            }
            grounded &= now.z <= GRAVITY;
            velocity.z += grounded ? 0 : now.z * TICK;
        } else if (wind.lengthSquared() > 0) {
            launched = true;
        }
        wind.set(now);
    }

    private void launch(Vector3fc push) {
        velocity.set(push);
        launched = true;
        if (grounded && velocity.z < 1) {
            velocity.z = 0;
            stride();
        } else {
            fall();
            // A shaft that blows downward is a way, however long it takes.
            secondsFalling = Math.min(secondsFalling, TICK);
        }
    }

    private void walk(MoveInput input, boolean jumps) {
        launched &= !grounded;
        if (launched) {
            airControl(input);
        } else if (grounded || input.onFoot().lengthSquared() > 0) {
            steer(input, grounded ? groundAcceleration() : AIR_ACCELERATION);
        }
        if ((grounded || wedged) && jumps) {
            velocity.z = JUMP_SPEED;
            grounded = false;
        }
        if (grounded) {
            stride();
        } else {
            fall();
        }
    }

    /** An even acceleration would let whoever lands from a long throw skid off the far side of a platform. */
    private double groundAcceleration() {
        double speed = Math.hypot(velocity.x - wind.x, velocity.y - wind.y);
        return speed > RUN_SPEED + 1 ? SKID_BRAKING * speed : GROUND_ACCELERATION;
    }

    private static double wishSpeed(MoveInput input) {
        return input.running() ? RUN_SPEED : WALK_SPEED;
    }

    /** Turns the level part of the velocity towards the wanted one. With no key held, that is friction. */
    private void steer(MoveInput input, double acceleration) {
        Vector3d change =
                input.onFoot().mul(wishSpeed(input)).add(wind.x, wind.y, 0).sub(velocity.x, velocity.y, 0);
        velocity.add(change.length() > TICK * acceleration ? change.normalize(TICK * acceleration) : change);
    }

    /** Steers without braking to the speed on foot, which would make a throw fall short. */
    private void airControl(MoveInput input) {
        Vector3d direction = input.onFoot();
        velocity.fma(
                Math.max(0, Math.min(TICK * LAUNCHED_ACCELERATION, wishSpeed(input) - velocity.dot(direction))),
                direction);
    }

    private void stride() {
        StepMove stride = StepMove.take(collision, position, velocity, TICK);
        Vector3d moved = stride.position().sub(position, new Vector3d());
        if (Math.abs(moved.z) > Math.hypot(moved.x, moved.y) * StepMove.STEEPEST_RISE + CollisionWorld.GAP) {
            lagBehind(moved.z);
        }
        position.set(stride.position());
        velocity.set(stride.velocity());
        grounded = stride.grounded();
        secondsFalling = 0;
    }

    private void lagBehind(double step) {
        eyeLag = Math.max(-2 * StepMove.STEP, eyeLag - step);
    }

    private void fall() {
        // Half of the tick's gravity before the move and half after it keep to the exact parabola.
        velocity.z = Math.max(-FASTEST_FALL, velocity.z - GRAVITY * TICK / 2);
        boolean descending = velocity.z < 0;
        boolean plunging = velocity.z < -JUMP_SPEED;
        SlideMove slide = SlideMove.free(collision, position, velocity, TICK);
        StepMove landing = StepMove.settle(collision, slide, 0);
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
    }

    /** A gate that sinks into the floor has a shaft too, but no room on top. */
    private boolean canRiseTo(double height) {
        return StepMove.shifted(collision, position, height - position.z).z() > height - StepMove.STEP;
    }

    private void ride(MoveInput input, boolean jumps, double top) {
        steer(input, GROUND_ACCELERATION);
        double left = top - position.z;
        if (jumps && left < 1) {
            leap(JUMP_SPEED);
        } else {
            velocity.z = input.up() < 0 ? -LIFT_SPEED : Math.min(LIFT_SPEED, left / TICK);
            drift();
        }
    }

    /** From -1 for down a ladder to 1 for up it. */
    private static double climb(MoveInput input) {
        return input.up() != 0 ? input.up() : Math.max(0, input.forward()) * (input.pitch() > DOWNWARD ? -1 : 1);
    }

    private void swim(MoveInput input) {
        Vector3d wanted = input.inFlight().mul(SWIM_FACTOR * wishSpeed(input));
        OptionalDouble bank = input.up() < 0 || isWetAbove(SHALLOW)
                ? OptionalDouble.empty()
                : AirborneMoves.bank(collision, position, input.onFoot());
        if (bank.orElse(0) > StepMove.STEP) {
            leap(Math.sqrt(2 * GRAVITY * (bank.getAsDouble() + CLEARANCE)));
            return;
        }
        velocity.lerp(wanted.add(wind.x, wind.y, 0), DRAG);
        // Without this, a swimmer at the surface would leave it and drop back over and over.
        if (!launched && velocity.z > 0 && !isWetAbove(velocity.z * TICK + 1)) {
            velocity.z = 0;
        }
        boolean stillLaunched = launched && velocity.z > JUMP_SPEED;
        drift();
        launched = stillLaunched;
    }

    private void leap(double speed) {
        velocity.z = speed;
        leaping = true;
        fall();
    }

    private void drift() {
        SlideMove slide = AirborneMoves.take(collision, position, velocity, TICK);
        double rise = slide.position().z() - position.z;
        if (rise > velocity.length() * TICK + CollisionWorld.GAP) {
            lagBehind(rise);
        }
        position.set(slide.position());
        velocity.set(slide.velocity());
        grounded = velocity.z < 1 && StepMove.settle(collision, slide, 0).grounded();
        velocity.z = grounded ? 0 : velocity.z;
        launched = false;
        wedged = false;
        secondsFalling = 0;
    }
}
