package org.quadkit.converters.internal.color;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.common.primitives.Bytes;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.joml.Vector3f;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.quadkit.converters.internal.scene.AlphaTest;
import org.quadkit.converters.internal.scene.CubeFace;
import org.quadkit.converters.internal.scene.Texture;

class TextureQuantizerTest {
    private final QuadPalette palette = Palettes.cube();
    private final TextureQuantizer quantizer = new TextureQuantizer(palette, QuantizerMethod.FOUR_WAY);

    @ParameterizedTest
    @ValueSource(ints = {0xff7a4c28, 0xff1e6ec8, 0xff808080})
    void everyLevelAveragesToAColourThatThePaletteLacks(int argb) {
        QuadTexture texture = quantizer.quantize(Palettes.flat(96, 48, argb), AlphaTest.NONE);

        MipLayout layout = texture.layout();
        for (int level = 0; level < 3; level++) {
            int count = 4 * layout.width(level) * layout.height(level);
            for (int channel = 0; channel < 3; channel++) {
                assertThat(Palettes.mean(palette, texture.subcolors(), 4 * layout.start(level), count, 1, channel))
                        .isCloseTo(Srgb.channel(argb, channel), within(3));
            }
        }
    }

    @Test
    void subcoloursRunFromDarkToBright() {
        int[] noise = new Random(1).ints(32 * 32).map(rgb -> rgb | 0xff000000).toArray();
        byte[] subcolors = quantizer
                .quantize(Texture.tiling("noise", 32, 32, noise), AlphaTest.NONE)
                .subcolors();

        for (int texel = 0; texel < noise.length; texel++) {
            assertThat(IntStream.range(4 * texel, 4 * texel + 4)
                            .map(at -> Srgb.luminance(palette.rgb()[subcolors[at] & 0xff]))
                            .toArray())
                    .isSorted();
        }
    }

    @Test
    void errorCrossesTheSeamOfATilingTextureOnly() {
        // A row in a palette colour, which only a neighbour's error can move, and across the seam a row off it.
        int[] argb = new int[8 * 8];
        Arrays.fill(argb, 0xff333333);
        Arrays.fill(argb, 7 * 8, 8 * 8, 0xffb3b3b3);
        var fourWay = new FourWayQuantizer(new ColorMatcher(palette.rgb(), palette.lit()));
        int untouched = Quadricolor.solid(43);

        assertThat(fourWay.quantize(new Bitmap(8, 8, argb, true), false)[3]).isNotEqualTo(untouched);
        assertThat(fourWay.quantize(new Bitmap(8, 8, argb, false), false)[3]).isEqualTo(untouched);
    }

    @Test
    void splitErrorReachesTheDiagonalNeighbour() {
        int[] argb = new int[8 * 8];
        Arrays.fill(argb, 0xff333333);
        argb[3 * 8 + 3] = 0xffe2e2e2;
        var fourWay = new FourWayQuantizer(new ColorMatcher(palette.rgb(), palette.lit()));
        var bitmap = new Bitmap(8, 8, argb, false);

        assertThat(fourWay.quantize(bitmap, false)[4 * 8 + 4]).isEqualTo(Quadricolor.solid(43));
        assertThat(fourWay.quantize(bitmap, true)[4 * 8 + 4]).isNotEqualTo(Quadricolor.solid(43));
    }

    @Test
    void decontrastEasesAnEdgeAndLeavesFlatColourAlone() {
        int[] eased = new Bitmap(4, 1, new int[] {0xff000000, 0xff000000, 0xffc8c8c8, 0xffc8c8c8}, false)
                .decontrasted(64)
                .argb();

        assertThat(eased).containsExactly(0xff000000, 0xff0d0d0d, 0xffbcbcbc, 0xffc8c8c8);
    }

    @ParameterizedTest
    @CsvSource({"0, 4", "64, 3", "128, 2", "191, 1", "255, 0"})
    void alphaBecomesFiveLevelsOfHoles(int alpha, int holes) {
        byte[] subcolors = quantizer.stipple(Palettes.flat(1, 1, (alpha << 24) | 0x336699));

        assertThat(IntStream.range(0, 4).filter(phase -> subcolors[phase] == (byte) 255))
                .hasSize(holes);
    }

    @Test
    void aBlendedTextureKeepsItsColourUnderAlphaZero() {
        QuadTexture texture = quantizer.quantize(Palettes.flat(2, 2, 0x00336699), AlphaTest.NONE);

        assertThat(palette.rgb()[texture.subcolors()[0] & 0xff]).isEqualTo(0x336699);
        assertThat(texture.alpha()).hasSize(texture.layout().size()).containsOnly(0);
    }

    @Test
    void aTextureInThePaletteKeepsItsIndicesAndItsUnlitTexels() {
        byte[] indices = {7, (byte) 252, 100, 0};
        int[] argb = IntStream.range(0, 4)
                .map(i -> 0xff000000 | palette.rgb()[indices[i] & 0xff])
                .toArray();
        var texture = new Texture("own", 2, 2, argb, new Texture.Indexed(indices, palette.rgb(), 251), true, false);

        assertThat(quantizer.quantize(texture, AlphaTest.NONE).subcolors())
                .containsExactly(7, 7, 7, 7, 252, 252, 252, 252, 100, 100, 100, 100, 0, 0, 0, 0);
    }

    @Test
    void underAnotherPaletteOnlyUnlitTexelsLandOnUnlitIndices() {
        int[] source = new int[256];
        source[1] = 0xff8010;
        source[240] = 0xff8010;
        var indexed = new Texture.Indexed(new byte[] {1, (byte) 240}, source, 224);
        var texture = new Texture("lamp", 2, 1, new int[] {0xffff8010, 0xffff8010}, indexed, true, false);

        byte[] subcolors = quantizer.quantize(texture, AlphaTest.NONE).subcolors();

        assertThat(IntStream.range(0, 4).map(i -> subcolors[i] & 0xff)).allMatch(index -> index < 216);
        assertThat(Arrays.copyOfRange(subcolors, 4, 8)).containsOnly(252);
    }

    @ParameterizedTest
    @CsvSource({"1, 1", "48, 80", "3, 1000", "255, 257", "1536, 64"})
    void mipLevelsDoNotOverlap(int width, int height) {
        MipLayout layout = MipLayout.of(Palettes.flat(width, height, 0));

        for (int level = 1; level < layout.levels(); level++) {
            assertThat(layout.start(level) - layout.start(level - 1))
                    .isGreaterThanOrEqualTo(layout.width(level - 1) * layout.height(level - 1));
        }
        assertThat(Math.min(layout.width(layout.levels() - 1), layout.height(layout.levels() - 1)))
                .isOne();
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2})
    void aSkyBoxRingIsAClosedPathOfNeighbours(int axis) {
        int side = 6;
        int[] ring = CubeRing.texels(axis, side);

        assertThat(ring).doesNotHaveDuplicates();
        for (int i = 0; i < ring.length; i++) {
            assertThat(centre(ring[i], side).distance(centre(ring[(i + side) % ring.length], side)))
                    .isLessThan(2.01f / side);
        }
    }

    @Test
    void errorCrossesFromASkyBoxFaceToItsFourNeighbours() {
        int side = 16;
        List<Texture> faces = new ArrayList<>();
        for (CubeFace face : CubeFace.ALL) {
            int[] argb = Palettes.flat(side, side, face == CubeFace.UP ? 0xffe2e2e2 : 0xff333333)
                    .argb();
            faces.add(new Texture("sky", side, side, argb, null, false, false));
        }

        List<Boolean> untouched = quantizer.quantizeBox(faces).stream()
                .map(face -> Bytes.asList(face.subcolors()).stream().allMatch(index -> index == 43))
                .toList();

        assertThat(untouched).containsExactly(false, false, false, false, false, true);
    }

    private static Vector3f centre(int texel, int side) {
        int row = texel / side % side;
        return CubeFace.ALL
                .get(texel / (side * side))
                .point((2f * (texel % side) + 1) / side - 1, 1 - (2f * row + 1) / side);
    }
}
