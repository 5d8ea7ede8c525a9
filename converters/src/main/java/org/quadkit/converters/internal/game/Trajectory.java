package org.quadkit.converters.internal.game;

import java.util.function.DoubleUnaryOperator;
import org.joml.Vector3f;
import org.joml.Vector3fc;

/** A position or three angles as a function of time, so that no frame has to be stepped through. */
record Trajectory(long start, Curve curve) {
    /** A value for each time since its start. Equal curves must compare equal, for cycles to be found. */
    sealed interface Curve {
        Vector3f at(long elapsed);
    }

    record Rest(Vector3fc value) implements Curve {
        @Override
        public Vector3f at(long elapsed) {
            return new Vector3f(value);
        }
    }

    /** {@code easing} maps the share of the time to the share of the way. */
    record Move(Vector3fc from, Vector3fc to, long duration, DoubleUnaryOperator easing) implements Curve {
        @Override
        public Vector3f at(long elapsed) {
            return elapsed >= duration
                    ? new Vector3f(to)
                    : new Vector3f(from).lerp(to, (float) easing.applyAsDouble((double) elapsed / duration));
        }
    }

    /** Degrees a second, changing evenly from one rate to the other during {@code ramp}. */
    record Spin(Vector3fc from, Vector3fc firstRate, Vector3fc rate, long ramp) implements Curve {
        @Override
        public Vector3f at(long elapsed) {
            double ramping = Clock.seconds(Math.min(elapsed, ramp));
            double atFirstRate = ramp == 0 ? 0 : ramping - ramping * ramping / (2 * Clock.seconds(ramp));
            double atRate = Clock.seconds(elapsed) - atFirstRate;
            var angles = new Vector3f();
            for (int axis = 0; axis < 3; axis++) {
                double turned = firstRate.get(axis) * atFirstRate + rate.get(axis) * atRate;
                angles.setComponent(axis, (float) ((from.get(axis) + turned) % 360));
            }
            return angles;
        }

        Vector3f rateAt(long elapsed) {
            return elapsed >= ramp ? new Vector3f(rate) : new Vector3f(firstRate).lerp(rate, (float) elapsed / ramp);
        }
    }

    /** {@code phase} is in turns. */
    record Sine(Vector3fc middle, Vector3fc amplitude, long period, double phase) implements Curve {
        @Override
        public Vector3f at(long elapsed) {
            double turns = (double) (elapsed % period) / period + phase;
            return new Vector3f(middle).fma((float) StrictMath.sin(2 * Math.PI * turns), amplitude);
        }
    }

    static Trajectory resting(Vector3fc value) {
        return new Trajectory(0, new Rest(new Vector3f(value)));
    }

    Vector3f at(long time) {
        return curve.at(Math.max(0, time - start));
    }

    boolean isRestingAt(Vector3fc value) {
        return curve instanceof Rest rest && rest.value.equals(value, 0);
    }

    /** A move that has ended becomes a rest. */
    Trajectory settledAt(long time) {
        return curve instanceof Move move && time - start >= move.duration ? resting(move.to) : this;
    }

    Trajectory delayedBy(long micros) {
        return curve instanceof Rest ? this : new Trajectory(start + micros, curve);
    }
}
