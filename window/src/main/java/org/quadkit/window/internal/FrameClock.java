package org.quadkit.window.internal;

import java.time.Duration;

/** Paces frames. Instants are nanoseconds on any one clock. */
final class FrameClock {
    private static final long SECOND = 1_000_000_000;
    private static final double DEFAULT_REFRESH_RATE = 60;

    private long frameStart;
    private long due;

    FrameClock(long now) {
        frameStart = now;
        due = now;
    }

    /** Gives the time since the frame before began. */
    Duration beginFrame(long now) {
        Duration elapsed = Duration.ofNanos(now - frameStart);
        frameStart = now;
        return elapsed;
    }

    /** How long to sleep after a frame, on a display with this refresh rate; 0 stands for an unknown rate. */
    long spareNanos(long now, double refreshRate) {
        // From when the frame was due, not from when it began, so that late wake-ups do not add up.
        due += (long) (SECOND / (refreshRate >= 1 ? refreshRate : DEFAULT_REFRESH_RATE));
        if (due - now < 0) {
            due = now;
        }
        return due - now;
    }
}
