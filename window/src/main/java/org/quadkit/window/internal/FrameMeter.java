package org.quadkit.window.internal;

import java.time.Duration;
import java.util.Locale;

/** Counts the frames that are drawn, and how long they take, half a second at a time. */
final class FrameMeter {
    private static final Duration PERIOD = Duration.ofMillis(500);

    private Duration passed = Duration.ZERO;
    private long drawingNanos;
    private int frames;
    private String reading = "";

    void advance(Duration elapsed) {
        passed = passed.plus(elapsed);
    }

    void count(long nanos) {
        frames++;
        drawingNanos += nanos;
        if (passed.compareTo(PERIOD) >= 0) {
            reading = String.format(
                    Locale.ROOT, "%.1f ms  %.0f fps", drawingNanos / 1e6 / frames, frames * 1e9 / passed.toNanos());
            passed = Duration.ZERO;
            drawingNanos = 0;
            frames = 0;
        }
    }

    /** Empty at first. */
    String reading() {
        return reading;
    }
}
