package org.quadkit.converters.internal.color;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.quadkit.converters.internal.color.lightcache.LightCache;
import org.quadkit.converters.internal.color.lightcache.Lixels;
import org.quadkit.converters.internal.scene.LightStyles;
import org.quadkit.converters.internal.scene.Lightmap;
import org.quadkit.converters.internal.scene.WorldState;

class LightCacheTest {
    private final Tints tints = new Tints.Histogram().fit();

    @Test
    void lixelsInterpolateTheSamples() {
        Lixels lixels = cache(new int[] {0}, 1, 0, 64).at(LightStyles.STEADY, 0, Lixels.Kind.INDEXED, 2);

        assertThat(lixels.light()).containsExactly(0, 16, 32, 48, 64);
        assertThat(lixels.tinted()).isEmpty();
    }

    @Test
    void lightBetweenTwoLevelsIsDitheredToTheRightMean() {
        byte[] samples = new byte[9 * 9];
        Arrays.fill(samples, (byte) 10);
        var lightmap = new Lightmap(9, 9, new int[] {0}, 1, samples, Lightmap.Mapping.IDENTITY);
        byte[] light = new LightCache(lightmap, () -> tints)
                .at(new LightStyles(List.of(new int[] {264})), 0, Lixels.Kind.INDEXED, 2)
                .light();

        assertThat(light).containsOnly(10, 11);
        assertThat(IntStream.range(0, light.length).map(i -> light[i]).average().orElseThrow())
                .isCloseTo(10 * 264 / 255.0, within(0.05));
    }

    @Test
    void stylesAddUpAndAreBakedAgainWhenOneChanges() {
        var styles = new LightStyles(List.of(new int[] {256}, new int[] {0, 512}));
        LightCache cache = cache(new int[] {0, 1}, 1, 20, 20, 10, 200);

        assertThat(cache.at(styles, 0.05, Lixels.Kind.INDEXED, 0).light()).containsExactly(20, 20);
        assertThat(cache.at(styles, 0.15, Lixels.Kind.INDEXED, 0).light()).containsExactly(40, Lixels.BRIGHTEST);
        assertThat(cache.at(styles, 0.25, Lixels.Kind.INDEXED, 0).light()).containsExactly(20, 20);
    }

    @Test
    void aSteadyLightIsBakedAgainWhenItIsSwitched() {
        var off = new LightStyles(List.of(new int[] {256}, new int[] {0}));
        LightStyles on = off.in(WorldState.builder().lightStyle(1, List.of(256)).build());
        LightCache cache = cache(new int[] {0, 1}, 1, 20, 20, 10, 30);

        assertThat(cache.at(off, 0, Lixels.Kind.INDEXED, 0).light()).containsExactly(20, 20);
        assertThat(cache.at(on, 0, Lixels.Kind.INDEXED, 0).light()).containsExactly(30, 50);
        assertThat(cache.at(off, 0, Lixels.Kind.INDEXED, 0).light()).containsExactly(20, 20);
    }

    @Test
    void colouredLightIsALevelAndATint() {
        LightCache cache = cache(new int[] {0}, 3, 100, 0, 0, 50, 50, 50);

        Lixels lixels = cache.at(LightStyles.STEADY, 0, Lixels.Kind.INDEXED, 0);
        assertThat(lixels.plane(0)).containsExactly(100, 50);
        assertThat(tints.factor(lixels.plane(1)[0] & 0xff, 0)).isOne();
        assertThat(tints.factor(lixels.plane(1)[0] & 0xff, 2)).isCloseTo(0, within(0.01f));
        assertThat(tints.factor(lixels.plane(1)[1] & 0xff, 2)).isOne();
        assertThat(cache.at(LightStyles.STEADY, 0, Lixels.Kind.DIRECT, 0).argb())
                .containsExactly(0xff640000, 0xff323232);
    }

    @Test
    void lightThatOverflowsMayKeepItsHue() {
        var lightmap = new Lightmap(
                1,
                1,
                new int[] {0},
                3,
                new byte[] {(byte) 200, 80, 40},
                Lightmap.Mapping.IDENTITY,
                Lightmap.Overflow.KEEP_HUE);
        var cache = new LightCache(lightmap, () -> tints);

        assertThat(cache.at(new LightStyles(List.of(new int[] {512})), 0, Lixels.Kind.DIRECT, 0)
                        .argb())
                .containsExactly(0xffff6633);
    }

    /** Two samples in a row. */
    private LightCache cache(int[] styleNumbers, int channels, int... values) {
        byte[] samples = new byte[values.length];
        IntStream.range(0, values.length).forEach(i -> samples[i] = (byte) values[i]);
        return new LightCache(
                new Lightmap(2, 1, styleNumbers, channels, samples, Lightmap.Mapping.IDENTITY), () -> tints);
    }
}
