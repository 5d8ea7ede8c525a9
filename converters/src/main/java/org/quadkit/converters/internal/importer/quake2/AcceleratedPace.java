package org.quadkit.converters.internal.importer.quake2;

import java.util.function.DoubleUnaryOperator;
import org.quadkit.converters.internal.game.BinaryMover.Pace;

/**
 * A trapezoidal speed profile: a move speeds up evenly, cruises if its way is long enough, and slows down evenly. The
 * game steps through it in frames, and is never more than half a frame from this.
 *
 * @param speed in units a second
 * @param acceleration in units a second squared, as is {@code deceleration}
 */
record AcceleratedPace(double speed, double acceleration, double deceleration) implements Pace {
    private static final double FRAMES_PER_SECOND = 10;

    /** The shares of a move's time in which it speeds up and slows down. */
    private record Easing(double rise, double fall) implements DoubleUnaryOperator {
        @Override
        public double applyAsDouble(double time) {
            double rising = Math.min(time, rise);
            double falling = Math.max(0, time - (1 - fall));
            double way = time - rising + rising * rising / (2 * rise) - falling * falling / (2 * fall);
            return way / (1 - rise / 2 - fall / 2);
        }
    }

    /** As the game reads the three numbers: by the second if all are equal, and otherwise by the frame. */
    static Pace of(double speed, double accel, double decel) {
        if (speed == accel && speed == decel) {
            return Pace.steady(speed);
        }
        double squared = FRAMES_PER_SECOND * FRAMES_PER_SECOND;
        return new AcceleratedPace(
                Math.abs(speed) * FRAMES_PER_SECOND, Math.abs(accel) * squared, Math.abs(decel) * squared);
    }

    @Override
    public double seconds(double way) {
        double peak = peak(way);
        return peak > 0 ? way / peak + peak / (2 * acceleration) + peak / (2 * deceleration) : 0;
    }

    @Override
    public DoubleUnaryOperator easing(double way) {
        double rise = peak(way) / acceleration / seconds(way);
        double fall = peak(way) / deceleration / seconds(way);
        return rise > 0 && fall > 0 ? new Easing(rise, fall) : DoubleUnaryOperator.identity();
    }

    private double peak(double way) {
        return Math.min(speed, Math.sqrt(2 * way / (1 / acceleration + 1 / deceleration)));
    }
}
