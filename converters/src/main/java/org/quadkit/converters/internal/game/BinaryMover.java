package org.quadkit.converters.internal.game;

import java.util.function.DoubleUnaryOperator;
import org.joml.Vector3f;
import org.joml.Vector3fc;

/** Something that travels between where it rests and where firing sends it: a door, a button or a plat. */
public abstract class BinaryMover extends GameEntity {
    private final Stroke stroke;
    private State state = State.AT_START;

    /** Where a mover is in its cycle. */
    public enum State {
        AT_START,
        OUTBOUND,
        AT_END,
        RETURNING
    }

    /** How a move's speed runs with time. */
    public interface Pace {
        /** For a way of so many units or degrees. */
        double seconds(double way);

        /** From the share of the time to the share of the way. Equal ways must give equal results. */
        default DoubleUnaryOperator easing(double way) {
            return DoubleUnaryOperator.identity();
        }

        /** In units or degrees a second. */
        static Pace steady(double speed) {
            return way -> way / Math.abs(speed);
        }
    }

    /** The two ends of the way, each an origin and angles. */
    public record Stroke(Vector3fc start, Vector3fc startAngles, Vector3fc end, Vector3fc endAngles, Pace pace) {
        public static Stroke sliding(Vector3fc start, Vector3fc offset, Pace pace) {
            return new Stroke(start, ZERO, new Vector3f(start).add(offset), ZERO, pace);
        }

        public static Stroke turning(Vector3fc origin, Vector3fc angles, Pace pace) {
            return new Stroke(origin, ZERO, origin, angles, pace);
        }

        /** By the entity's own size along {@code direction}, less {@code lip}. */
        public static Stroke ownSize(EntitySpec spec, Vector3fc direction, float lip, Pace pace) {
            float size = direction.absolute(new Vector3f()).dot(spec.size());
            return sliding(spec.origin(), new Vector3f(direction).mul(size - lip), pace);
        }

        /** For one that is built shut, so as to be lit there, but starts open. */
        public Stroke reversedIf(boolean startsOpen) {
            return startsOpen ? new Stroke(end, endAngles, start, startAngles, pace) : this;
        }
    }

    protected BinaryMover(Level level, EntitySpec spec, Stroke stroke) {
        super(level, spec);
        this.stroke = stroke;
        setOrigin(stroke.start);
        setAngles(stroke.startAngles);
    }

    protected void reachedEnd() {}

    protected void reachedStart() {}

    /** The way that it is to go now. */
    protected Stroke stroke() {
        return stroke;
    }

    public final State state() {
        return state;
    }

    /** Whether it is at its end or on its way there. */
    public final boolean isOut() {
        return state == State.OUTBOUND || state == State.AT_END;
    }

    protected final void goOut() {
        state = State.OUTBOUND;
        go(stroke().end, stroke().endAngles, () -> {
            state = State.AT_END;
            reachedEnd();
        });
    }

    protected final void goBack() {
        state = State.RETURNING;
        go(stroke().start, stroke().startAngles, () -> {
            state = State.AT_START;
            reachedStart();
        });
    }

    /** Puts it at its end at once. */
    protected final void placeAtEnd() {
        state = State.AT_END;
        setOrigin(stroke().end);
        setAngles(stroke().endAngles);
    }

    /** Goes back after {@code seconds}, or never if they are negative. */
    protected final void goBackAfter(double seconds) {
        if (seconds >= 0) {
            think(seconds, this::goBack);
        } else {
            stopThinking();
        }
    }

    /** Turns round, if it is under way. */
    protected final void reverse() {
        if (state == State.OUTBOUND) {
            goBack();
        } else if (state == State.RETURNING) {
            goOut();
        }
    }

    @Override
    protected Object phase() {
        return state;
    }

    private void go(Vector3fc origin, Vector3fc angles, Runnable arrived) {
        double way = Math.max(origin().distance(origin), angles().distance(angles));
        Pace pace = stroke().pace;
        travel(origin, angles, pace.seconds(way), pace.easing(way), arrived);
    }
}
