package org.quadkit.window.internal;

import org.jspecify.annotations.Nullable;
import org.quadkit.viewer.Camera;

/** Dynamic resolution for traced frames: coarse while the camera moves, and progressive refinement at rest. */
final class TraceScheduler {
    private static final double MOVING_NANOS = 60e6;

    /** A key pressed at rest waits for the frame, so even that one has a limit. */
    private static final double RESTING_NANOS = 600e6;

    /** A mouse that is moving does not report in every frame. */
    private static final long SETTLING_NANOS = 200_000_000;

    private static final int MAX_PIXEL_SIZE = 8;

    private @Nullable Camera camera;
    private long movedAt;
    private boolean resting;
    private double seconds;
    private int pixelSize = MAX_PIXEL_SIZE / 2;
    private double nanosAtFullSize = MOVING_NANOS * pixelSize * pixelSize;

    void beginFrame(Camera next, double clock, long now) {
        if (!next.equals(camera)) {
            camera = next;
            movedAt = now;
            resting = false;
            seconds = clock;
            pixelSize = sizeWithin(MOVING_NANOS);
        } else if (!resting && now - movedAt >= SETTLING_NANOS) {
            resting = true;
            pixelSize = sizeWithin(RESTING_NANOS);
        }
    }

    /** The next frame counts as one after a move of the camera. */
    void restart() {
        camera = null;
    }

    void endFrame(long nanos) {
        nanosAtFullSize += ((double) nanos * pixelSize * pixelSize - nanosAtFullSize) / 2;
        // Refining starts again only for a frame that is far too slow, or could be twice as fine.
        if (resting && (nanos > 3 * RESTING_NANOS || 2 * sizeWithin(RESTING_NANOS) <= pixelSize)) {
            pixelSize = sizeWithin(RESTING_NANOS);
        }
    }

    /** The scene's clock, held since the camera last moved. */
    double seconds() {
        return seconds;
    }

    /** The side of a frame's pixel in the window's. */
    int pixelSize() {
        return pixelSize;
    }

    private int sizeWithin(double nanos) {
        return (int) Math.max(1, Math.min(MAX_PIXEL_SIZE, Math.ceil(Math.sqrt(nanosAtFullSize / nanos))));
    }
}
