package org.quadkit.converters.internal.trace;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.joml.Vector3f;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.quadkit.converters.internal.scene.Illumination;

class LightDistributionTest {
    @ParameterizedTest
    @CsvSource({"1000, 1000, 1000", "50, 20, 51"})
    void aThinnedListKeepsTheStrongLightAndTheSumOfAll(int maxSize, int shortest, int longest) {
        double[] weights = IntStream.range(0, 1000)
                .mapToDouble(i -> i == 400 ? 1000 : 1 + i % 7)
                .toArray();
        List<Emitter> suns = Arrays.stream(weights)
                .<Emitter>mapToObj(weight -> new Emitter.OfSun(
                        new Illumination.Sun(new Vector3f(0, 0, 1), new Vector3f((float) weight), 1, 0, 0)))
                .toList();

        var distribution = new LightDistribution(suns, weights, maxSize);
        int[] picks = IntStream.range(0, 10_000)
                .map(i -> distribution.pick((i + 0.5f) / 10_000))
                .toArray();

        double total = Arrays.stream(weights).sum();
        assertThat(distribution.size()).isBetween(shortest, longest);
        assertThat(Arrays.stream(picks)
                        .mapToDouble(pick -> distribution.emitter(pick).color().x() / distribution.probability(pick))
                        .average()
                        .orElseThrow())
                .isCloseTo(total, within(0.1));
        assertThat(Arrays.stream(picks)
                                .filter(pick -> distribution.emitter(pick) == suns.get(400))
                                .count()
                        / 10_000.0)
                .isCloseTo(1000 / total, within(0.001));
    }
}
