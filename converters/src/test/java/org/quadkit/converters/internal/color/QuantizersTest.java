package org.quadkit.converters.internal.color;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.ByteBuffer;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.quadkit.converters.internal.scene.Texture;

class QuantizersTest {
    private static final int SIDE = 48;

    private final QuadPalette palette = Palettes.cube();
    private final Texture noise = Texture.tiling(
            "noise",
            SIDE,
            SIDE,
            new Random(4).ints(SIDE * SIDE).map(rgb -> rgb | 0xff404040).toArray());

    @Test
    void refinedTexelsAreNearerToTheirColoursThanFourWayOnesAndThoseThanClassicOnes() {
        assertThat(Stream.of(
                                QuantizerMethod.REFINED,
                                QuantizerMethod.FOUR_WAY,
                                QuantizerMethod.NEAREST,
                                QuantizerMethod.FLOYD_STEINBERG)
                        .map(this::meanError))
                .isSorted();
        assertThat(meanError(QuantizerMethod.REFINED)).isLessThan(4);
    }

    @ParameterizedTest
    @EnumSource(names = {"NEAREST", "FLOYD_STEINBERG"})
    void classicTexelsHaveOneIndex(QuantizerMethod method) {
        assertThat(ByteBuffer.wrap(subcolors(method, noise)).asIntBuffer())
                .matches(texels -> IntStream.range(0, SIDE * SIDE)
                        .allMatch(i -> texels.get(i) == Quadricolor.solid(texels.get(i) & 0xff)));
    }

    @Test
    void floydSteinbergAveragesOverTheAreaWhereNearestRounds() {
        Texture grey = Palettes.flat(SIDE, SIDE, 0xff787878);

        assertThat(Palettes.mean(palette, subcolors(QuantizerMethod.FLOYD_STEINBERG, grey), 0, SIDE * SIDE, 4, 0))
                .isCloseTo(0x78, within(1));
        assertThat(subcolors(QuantizerMethod.NEAREST, grey)).containsOnly(86);
    }

    @Test
    void theDefaultRefinesTrueColourOnly() {
        var indexed = new Texture.Indexed(new byte[SIDE * SIDE], new int[256], 256);
        var eightBit = new Texture("8-bit", SIDE, SIDE, noise.argb(), indexed, true, false);

        assertThat(subcolors(QuantizerMethod.BY_SOURCE, noise)).isEqualTo(subcolors(QuantizerMethod.REFINED, noise));
        assertThat(subcolors(QuantizerMethod.BY_SOURCE, eightBit))
                .isEqualTo(subcolors(QuantizerMethod.FOUR_WAY, noise));
    }

    private byte[] subcolors(QuantizerMethod method, Texture texture) {
        return new TextureQuantizer(palette, method).stipple(texture);
    }

    private double meanError(QuantizerMethod method) {
        byte[] subcolors = subcolors(method, noise);
        return IntStream.range(0, 3 * SIDE * SIDE)
                .map(i -> Math.abs(Palettes.mean(palette, subcolors, i / 3 * 4, 4, 1, i % 3)
                        - Srgb.channel(noise.argb()[i / 3], i % 3)))
                .average()
                .orElseThrow();
    }
}
