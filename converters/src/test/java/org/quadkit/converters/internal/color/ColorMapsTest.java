package org.quadkit.converters.internal.color;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.quadkit.converters.internal.scene.Blend;

class ColorMapsTest {
    private static final int GREY_102 = 86;
    private static final int BROWN = 3 * 36 + 2 * 6 + 1;

    private final QuadPalette palette = Palettes.cube();
    private final Tints tints = new Tints.Histogram().fit();
    private final ColorMaps maps =
            new ColorMaps(StoredColors.of(palette, tints), new ColorMatcher(palette.rgb(), palette.lit()));

    @Test
    void theShadeMapMixesALevelThatNoSingleIndexHas() {
        // 102 * 40 / 32 lies halfway between the palette's 102 and 153.
        assertShows(maps.shade(), ColorMaps.LEVELS, 40, GREY_102, 0x808080);
        assertShows(maps.shade(), ColorMaps.LEVELS, 63, GREY_102, 0xcccccc);
        assertShows(maps.shade(), ColorMaps.LEVELS, 0, BROWN, 0);
    }

    @Test
    void lightAndTintLeaveUnlitIndicesAndHolesAlone() {
        for (int index : new int[] {252, 255}) {
            assertThat(entry(maps.shade(), ColorMaps.LEVELS, 3, index)).containsOnly(index);
            assertThat(entry(maps.tint(), 256, 0x5f, index)).containsOnly(index);
        }
    }

    @Test
    void theTintMapColoursByTheLightThatItsCodeStandsFor() {
        int code = tints.code(255, 191, 0, 8, 8);

        assertShows(maps.tint(), 256, code, 215, 0xffbf00);
        assertThat(entry(maps.tint(), 256, tints.code(90, 90, 90, 15, 15), BROWN))
                .containsOnly(BROWN);
    }

    @Test
    void ditheredTintsAverageToTheLight() {
        var random = new Random(2);
        for (int round = 0; round < 200; round++) {
            int[] light = random.ints(3, 40, 256).toArray();
            int most = Arrays.stream(light).max().orElseThrow();
            for (int channel = 0; channel < 3; channel++) {
                double sum = 0;
                for (int thresholds = 0; thresholds < 256; thresholds++) {
                    sum += tints.factor(
                            tints.code(light[0], light[1], light[2], thresholds >> 4, thresholds & 15), channel);
                }
                assertThat(sum / 256).isCloseTo((double) light[channel] / most, within(0.09));
            }
        }
    }

    @Test
    void blendTablesAddMultiplyAndAverage() {
        assertShows(blend(Blend.ADD, 1), 256, GREY_102, BROWN, 0xffcc99);
        assertShows(blend(Blend.MULTIPLY, 1), 256, GREY_102, 215, 0x666666);
        assertShows(blend(Blend.ALPHA, 0.5f), 256, 215, 0, 0x808080);
        assertShows(blend(Blend.ALPHA, 0.25f), 256, 215, 0, 0x404040);
    }

    @Test
    void aHoleInTheStageLeavesTheFrameAndOneInTheFrameStays() {
        assertThat(entry(blend(Blend.MULTIPLY, 1), 256, 255, BROWN)).containsOnly(BROWN);
        assertThat(entry(blend(Blend.ADD, 1), 256, BROWN, 255)).containsOnly(255);
    }

    @Test
    void fogRunsFromNothingToItsOwnColour() {
        byte[] fog = maps.fog(0x33664c, 2);

        assertThat(entry(fog, ColorMaps.LEVELS, 0, BROWN)).containsOnly(BROWN);
        assertShows(fog, ColorMaps.LEVELS, 63, BROWN, 0x66cc98);
    }

    @Test
    void aFittedPaletteKeepsItsReservedIndicesAndReachesEveryColourGiven() {
        var colors = new ColorHistogram();
        int[] given = new Random(3).ints(40, 0, 1 << 24).toArray();
        Arrays.stream(given).forEach(rgb -> colors.add(rgb, 1));

        QuadPalette fitted = PaletteFitter.fit(colors, new IndexRange(16, 255), new int[] {0x123456}, true);

        assertThat(fitted.transparent()).isEqualTo(255);
        assertThat(fitted.unlit()).containsExactly(254);
        assertThat(fitted.rgb()[254]).isEqualTo(0x123456);
        assertThat(fitted.lit()).hasSize(238).startsWith(16);
        assertThat(Arrays.copyOfRange(fitted.rgb(), 16, 254)).contains(given);
    }

    private byte[] blend(Blend blend, float alpha) {
        return maps.blend(new ColorMaps.BlendKey(blend, 1, alpha, 1, 1));
    }

    private void assertShows(byte[] map, int rows, int row, int index, int rgb) {

        for (int channel = 0; channel < 3; channel++) {
            assertThat(Palettes.mean(palette, map, 256 * row + index, 4, 256 * rows, channel))
                    .isCloseTo(Srgb.channel(rgb, channel), within(7));
        }
    }

    private static int[] entry(byte[] map, int rows, int row, int index) {
        return IntStream.range(0, 4)
                .map(phase -> map[(phase * rows + row) * 256 + index] & 0xff)
                .toArray();
    }
}
