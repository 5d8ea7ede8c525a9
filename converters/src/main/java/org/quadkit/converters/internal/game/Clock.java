package org.quadkit.converters.internal.game;

/** The game's time is whole microseconds, so that a cycle repeats exactly however often it is run. */
final class Clock {
    private static final double PER_SECOND = 1e6;

    /** About 30,000 years, which leaves room to add. */
    private static final long MAX = Long.MAX_VALUE / 10;

    private Clock() {}

    /** Never negative. */
    static long micros(double seconds) {
        return Math.max(0, Math.min(MAX, Math.round(seconds * PER_SECOND)));
    }

    static double seconds(long micros) {
        return micros / PER_SECOND;
    }
}
