package org.quadkit.converters.internal.color;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class FilterBiasTest {
    @Test
    void thinLinesGiveTheLightThatAGraphicsCardShows() {
        Bitmap corrected = FilterBias.removedFrom(lines(0xff00ff00, 0xff000000));

        // Filtered in sRGB, a line is a ramp up and a ramp down, in every four texels.
        double ramp = IntStream.range(0, 256).map(Srgb::toLinear).average().orElseThrow();
        double mean = Arrays.stream(corrected.argb())
                .map(argb -> Srgb.toLinear(Srgb.green(argb)))
                .average()
                .orElseThrow();
        assertThat(mean).isCloseTo(2 * ramp / 4, within(0.01 * ramp));
    }

    @Test
    void anOrdinaryPictureIsLeftAlone() {
        Bitmap bricks = lines(0xff806040, 0xff503020);

        assertThat(FilterBias.removedFrom(bricks)).isSameAs(bricks);
    }

    private static Bitmap lines(int line, int ground) {
        return new Bitmap(
                32,
                32,
                IntStream.range(0, 32 * 32).map(i -> i % 4 == 0 ? line : ground).toArray(),
                true);
    }
}
