package org.quadkit.converters.internal.game;

import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import org.joml.Matrix3f;
import org.joml.Vector3f;
import org.joml.Vector3fc;
import org.jspecify.annotations.Nullable;
import org.quadkit.converters.internal.scene.Bounds;
import org.quadkit.converters.internal.scene.Transform;
import org.quadkit.formats.entity.Entity;

/**
 * An entity while the map runs. This one only stands there, until a {@code killtarget} removes it; subclasses answer
 * to being fired and to the player.
 *
 * <p>So that far times can be reached by skipping cycles, a subclass keeps no time in a field, but schedules an event,
 * and shows every field that it changes in {@link #phase}.
 */
public class GameEntity {
    protected static final Vector3fc ZERO = new Vector3f();

    private static final DoubleUnaryOperator STEADY = DoubleUnaryOperator.identity();

    /** Beyond this a float no longer tells map units apart. */
    private static final Vector3fc FARTHEST = new Vector3f(1 << 24);

    protected final Level level;
    protected final Entity keys;

    private final EntitySpec spec;
    private String target;
    private String message;
    private boolean isRemoved;
    private boolean isShown = true;
    private int frame;
    private int draws;
    private @Nullable Event think;

    @Nullable
    Rider rider;

    Trajectory position;
    Trajectory rotation = Trajectory.resting(ZERO);

    public GameEntity(Level level, EntitySpec spec) {
        this.level = level;
        this.spec = spec;
        keys = spec.keys();
        target = text("target");
        message = text("message");
        position = Trajectory.resting(spec.origin());
    }

    /** Called once every entity has spawned, in the map's order. */
    protected void link() {}

    /** Another entity has fired this one. */
    protected void use(UseType type) {}

    /** The box in the world within which a player touches it; empty if there is none. */
    protected Bounds touchBox() {
        return Bounds.EMPTY;
    }

    /** The player is in its {@link #touchBox}. Called on every tick. */
    protected void touched() {}

    /** The player has walked against it, or stands on it. Called on every tick. */
    protected void bumped() {}

    /** Whether using or shooting it would do anything now. */
    protected boolean isOperable() {
        return false;
    }

    /** The player uses or shoots it, while it {@link #isOperable}. */
    protected void operate() {}

    /** It has moved into a player who cannot give way. */
    protected void blocked() {}

    /** Goes to the state in which firing would leave it, and stays there: open, lit or running. */
    protected void activate() {}

    /** The velocity that it gives to a player who stands on it, besides its own. */
    protected Vector3fc conveyorVelocity() {
        return ZERO;
    }

    /** The fields that a subclass changes, as a value with {@code equals}. */
    protected Object phase() {
        return "";
    }

    /** Its index in the map's list of entities. */
    public final int number() {
        return spec.number();
    }

    public final String className() {
        return keys.className();
    }

    public final String name() {
        return text("targetname");
    }

    /** A key's value, or an empty string. */
    public final String text(String key) {
        return keys.get(key).orElse("");
    }

    /** The games take 0 for a number that was left out. */
    public final float number(String key, float usual) {
        float stated = keys.number(key, 0);
        return stated == 0 ? usual : stated;
    }

    /** Three numbers, those left out being 0. */
    public final Vector3f vector(String key) {
        return new Vector3f(keys.vector(key));
    }

    public final boolean hasFlag(int anyOf) {
        return (keys.integer("spawnflags", 0) & anyOf) != 0;
    }

    public final String target() {
        return target;
    }

    public final void setTarget(String name) {
        target = name;
    }

    protected final String message() {
        return message;
    }

    protected final void setMessage(String text) {
        message = text;
    }

    public final Vector3f origin() {
        Vector3f own = position.at(level.now());
        return rider == null ? own : own.add(rider.offset());
    }

    /** Pitch, yaw and roll in degrees, by which it is turned from how it was loaded. */
    public final Vector3f angles() {
        return rotation.at(level.now());
    }

    public Transform transform() {
        Vector3f angles = angles();
        if (angles.equals(0, 0, 0)) {
            return Transform.at(origin());
        }
        Matrix3f turn = axisRotation(2, angles.y).mul(axisRotation(1, angles.x)).mul(axisRotation(0, angles.z));
        return new Transform(origin(), turn);
    }

    /** In its own space. */
    public final Bounds bounds() {
        return spec.bounds().isEmpty() ? new Bounds(0, 0, 0, 0, 0, 0) : spec.bounds();
    }

    public final boolean hasBrushModel() {
        return !spec.bounds().isEmpty();
    }

    public final Bounds worldBounds() {
        return transform().toWorld(bounds());
    }

    /** Whether it is drawn and solid, or for a trigger that moves a player, whether it acts. */
    public final boolean isPresent() {
        return isShown && !isRemoved;
    }

    public final boolean isRemoved() {
        return isRemoved;
    }

    public final void setShown(boolean shown) {
        isShown = shown;
    }

    /** Which of a brush's alternate textures shows. */
    public final int frame() {
        return frame;
    }

    protected final void setFrame(int number) {
        frame = number;
    }

    /** For good. What it has fired with a delay still happens. */
    public final void remove() {
        isRemoved = true;
        stopThinking();
    }

    /** Fires its targets, with the game's options for that. */
    public final void fireTargets() {
        fireTargets(UseType.TOGGLE);
    }

    public final void fireTargets(UseType type) {
        StockRules.Conventions game = level.conventions();
        String shown = game.firingShowsMessage() ? message : "";
        String killed = game.firingHasOptions() ? text("killtarget") : "";
        String fired = target;
        Runnable firing = () -> {
            level.show(shown);
            level.named(killed).forEach(GameEntity::remove);
            level.fire(this, fired, type);
        };
        float delay = game.firingHasOptions() ? keys.number("delay", 0) : 0;
        if (delay != 0) {
            after(delay, firing);
        } else {
            firing.run();
        }
    }

    /** Schedules {@code action} in place of the one that was scheduled so before, as the games' {@code nextthink}. */
    protected final void think(double seconds, Runnable action) {
        stopThinking();
        if (!isRemoved) {
            think = level.schedule(this, seconds, action);
        }
    }

    protected final void stopThinking() {
        if (think != null) {
            level.cancel(think);
            think = null;
        }
    }

    protected final boolean isThinking() {
        return think != null;
    }

    /** Schedules {@code action} beside whatever else is scheduled. */
    protected final void after(double seconds, Runnable action) {
        level.schedule(this, seconds, action);
    }

    /** From 0 to 1. An entity's numbers are the same in every run, and repeat, so that its cycle can be skipped. */
    protected final double random() {
        draws = (draws + 1) % 16;
        return new SplittableRandom(16L * number() + draws).nextDouble();
    }

    public final void setOrigin(Vector3fc origin) {
        position = Trajectory.resting(bounded(origin));
    }

    public final void setAngles(Vector3fc angles) {
        rotation = Trajectory.resting(bounded(angles));
    }

    /** Stops where it is. */
    protected final void halt() {
        setOrigin(origin());
        setAngles(angles());
        stopThinking();
    }

    /** Moves at {@code speed} units a second, and then thinks {@code arrived}. */
    protected final void moveTo(Vector3fc origin, double speed, Runnable arrived) {
        travel(origin, angles(), origin().distance(bounded(origin)) / Math.abs(speed), STEADY, arrived);
    }

    /** Turns at {@code speed} degrees a second, and then thinks {@code arrived}. */
    protected final void turnTo(Vector3fc angles, double speed, Runnable arrived) {
        travel(origin(), angles, angles().distance(bounded(angles)) / Math.abs(speed), STEADY, arrived);
    }

    /**
     * Moves and turns at once. A spin or swing goes on if the angles are the present ones.
     *
     * @param easing from the share of the time to the share of the way; a constant, or a record
     */
    protected final void travel(
            Vector3fc origin, Vector3fc angles, double seconds, DoubleUnaryOperator easing, Runnable arrived) {
        double taken = Math.max(level.conventions().shortestMoveSeconds(), Double.isNaN(seconds) ? 0 : seconds);
        long duration = Clock.micros(taken);
        position = new Trajectory(level.now(), new Trajectory.Move(origin(), bounded(origin), duration, easing));
        if (!angles().equals(angles, 0)) {
            rotation = new Trajectory(level.now(), new Trajectory.Move(angles(), bounded(angles), duration, easing));
        }
        think(taken, arrived);
    }

    /** Turns without end, reaching {@code degreesPerSecond} from its present rate within {@code rampSeconds}. */
    protected final void spin(Vector3fc degreesPerSecond, double rampSeconds) {
        Vector3f rate = rotation.curve() instanceof Trajectory.Spin spin
                ? spin.rateAt(level.now() - rotation.start())
                : new Vector3f();
        rotation = new Trajectory(
                level.now(), new Trajectory.Spin(angles(), rate, bounded(degreesPerSecond), Clock.micros(rampSeconds)));
    }

    /** Moves to and fro about where it is, without end. {@code phase} is in turns. */
    protected final void bob(Vector3fc amplitude, double periodSeconds, double phase) {
        position = sine(origin(), amplitude, periodSeconds, phase);
    }

    /** Turns to and fro likewise. */
    protected final void swing(Vector3fc amplitude, double periodSeconds, double phase) {
        rotation = sine(angles(), amplitude, periodSeconds, phase);
    }

    /** Where its instances were loaded. */
    public final Vector3fc spawnOrigin() {
        return spec.origin();
    }

    /** False if its instances are surely as they were loaded. */
    protected boolean hasMoved() {
        return rider != null || !position.isRestingAt(spec.origin()) || !rotation.isRestingAt(ZERO);
    }

    final void run(Event event) {
        if (event.equals(think)) {
            think = null;
            position = position.settledAt(event.due);
            rotation = rotation.settledAt(event.due);
        }
        event.action.run();
    }

    /** All that decides its future, apart from trajectories and events. */
    final Object fullPhase() {
        return List.of(target, message, isRemoved, isShown, frame, draws, phase());
    }

    private Trajectory sine(Vector3fc middle, Vector3fc amplitude, double periodSeconds, double phase) {
        long period = Math.max(1, Clock.micros(periodSeconds));
        return new Trajectory(level.now(), new Trajectory.Sine(middle, bounded(amplitude), period, phase));
    }

    /** A map's numbers may overflow on their way here. */
    private static Vector3f bounded(Vector3fc value) {
        var kept = new Vector3f(value).min(FARTHEST).max(FARTHEST.negate(new Vector3f()));
        return kept.isFinite() ? kept : new Vector3f();
    }

    /** By {@link StrictMath}, which is the same on every machine. */
    private static Matrix3f axisRotation(int axis, float degrees) {
        float sin = (float) StrictMath.sin(Math.toRadians(degrees));
        float cos = (float) StrictMath.cos(Math.toRadians(degrees));
        int u = (axis + 1) % 3;
        int v = (axis + 2) % 3;
        return new Matrix3f().set(u, u, cos).set(u, v, sin).set(v, u, -sin).set(v, v, cos);
    }
}
