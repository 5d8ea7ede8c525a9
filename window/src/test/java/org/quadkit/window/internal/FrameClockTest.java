package org.quadkit.window.internal;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FrameClockTest {
    private static final long MILLISECOND = 1_000_000;

    @ParameterizedTest
    @CsvSource({"2,144,144", "2,0,60", "39,60,25"})
    void framesComeAtTheRefreshRateAtMostThoughSleepsRunLate(int drawMillis, double refreshRate, int expected) {
        long now = -5_000 * MILLISECOND;
        var clock = new FrameClock(now);
        var meter = new FrameMeter();
        for (int frame = 0; frame < 500; frame++) {
            meter.advance(clock.beginFrame(now));
            meter.count(drawMillis * MILLISECOND);
            now += drawMillis * MILLISECOND;
            now += clock.spareNanos(now, refreshRate) + MILLISECOND;
        }
        assertThat(meter.reading()).isEqualTo(drawMillis + ".0 ms  " + expected + " fps");
    }

    @Test
    void aStallIsNotMadeUpForWithABurst() {
        var clock = new FrameClock(0);

        assertThat(clock.spareNanos(1000 * MILLISECOND, 50)).isZero();
        assertThat(clock.spareNanos(1002 * MILLISECOND, 50)).isEqualTo(18 * MILLISECOND);
    }
}
