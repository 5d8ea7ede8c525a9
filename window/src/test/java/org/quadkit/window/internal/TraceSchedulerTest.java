package org.quadkit.window.internal;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.quadkit.viewer.Camera;

class TraceSchedulerTest {
    private static final long FULL_FRAME = 500_000_000;

    @Test
    void framesAreCoarseInMotionAndFineWithTheClockHeldAtRest() {
        var tracing = new TraceScheduler();
        for (int frame = 0; frame < 20; frame++) {
            tracing.beginFrame(new Camera(Math.min(frame, 10), 0, 0, 0, 0, 90), frame, frame * FULL_FRAME);
            tracing.endFrame(FULL_FRAME / tracing.pixelSize() / tracing.pixelSize());
            if (frame == 10) {
                assertThat(tracing.pixelSize()).isEqualTo(3);
            }
        }
        assertThat(tracing.pixelSize()).isEqualTo(1);
        assertThat(tracing.seconds()).isEqualTo(10);
    }
}
