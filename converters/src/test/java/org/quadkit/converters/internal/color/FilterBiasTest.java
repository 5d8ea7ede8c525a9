package org.quadkit.converters.internal.color;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class FilterBiasTest {
    @Test
    void thinLinesAreDimmedTowardsWhatAGraphicsCardShows() {
        int[] dimmed = new int[32 * 32];
        FilterBias.remove(lines(0xff80ff00, 0xff800000), dimmed, 0);

        // Filtered in sRGB, a line is a ramp up and a ramp down.
        double ramps = 2 * IntStream.range(0, 256).map(Srgb::toLinear).average().orElseThrow();
        assertThat((double) Srgb.toLinear(Srgb.green(dimmed[0]))).isBetween(ramps, 0.9 * Srgb.LINEAR_MAX);
        assertThat(Srgb.red(dimmed[0])).isEqualTo(0x80);
    }

    @Test
    void aPictureOfLittleContrastIsLeftAlone() {
        Bitmap bricks = lines(0xff806040, 0xff78583c);
        int[] dimmed = new int[32 * 32];
        FilterBias.remove(bricks, dimmed, 0);

        assertThat(dimmed).isEqualTo(bricks.argb());
    }

    private static Bitmap lines(int line, int ground) {
        return new Bitmap(
                32,
                32,
                IntStream.range(0, 32 * 32).map(i -> i % 4 == 0 ? line : ground).toArray(),
                true);
    }
}
