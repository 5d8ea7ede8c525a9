package org.quadkit.converters.internal.tool.archive;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.quadkit.converters.internal.color.Srgb;
import org.quadkit.formats.Warnings;
import org.quadkit.formats.archive.Entry;
import org.quadkit.formats.image.Image;
import org.quadkit.formats.image.Images;
import org.quadkit.formats.image.Palette;
import org.quadkit.formats.internal.access.ArchiveAccess;

class WadLumpsTest {
    private final List<String> warnings = new ArrayList<>();

    @Test
    void trueColourNeverLandsOnAFullbrightInAnyMip() throws IOException {
        byte[] lump =
                texture(false, "wall", Image.of(16, 16, opaque(Palette.quake().colors())));

        assertThat(lump).hasSize(40 + 256 + 64 + 16 + 4);
        assertThat(texels(lump, 40)).allMatch(index -> index < 224).contains(15, 208);
    }

    @Test
    void anIndexedPictureKeepsRepeatedColoursAndFullbrights() throws IOException {
        byte[] indices = new byte[256];
        IntStream.range(0, 256).forEach(i -> indices[i] = (byte) i);

        assertThat(Arrays.copyOfRange(texture(false, "wall", Image.indexed(16, 16, indices, Palette.quake())), 40, 296))
                .isEqualTo(indices);
        assertThat(warnings).isEmpty();
        texture(false, "wall", Image.indexed(16, 16, indices, Palette.of(1, 2)));
        assertThat(warnings).singleElement().asString().contains("--remap");
    }

    @Test
    void fullbrightColoursAreKeptIfAskedForAndElseWarnedOf() throws IOException {
        Image palette = Image.of(16, 16, opaque(Palette.quake().colors()));
        byte[] kept = new WadLumps(
                        false,
                        Palette.quake(),
                        false,
                        true,
                        new Packing.WadHints("; --remap", "; --fullbrights"),
                        (file, message) -> warnings.add(message))
                .texture("a.png", "wall", palette);

        assertThat(IntStream.range(0, 256)
                        .map(i -> Palette.quake().rgb(kept[40 + i] & 0xff))
                        .toArray())
                .isEqualTo(Palette.quake().colors());
        assertThat(IntStream.range(0, 224)).allMatch(i -> (kept[40 + i] & 0xff) < 224);
        assertThat(warnings).isEmpty();
        texture(false, "wall", palette);
        assertThat(warnings).singleElement().asString().contains("--fullbrights");
    }

    @Test
    void halfLifeHasNoFullbrights() throws IOException {
        byte[] indices = new byte[256];
        indices[0] = (byte) 240;
        texture(true, "lamp", Image.indexed(16, 16, indices, Palette.quake()));

        assertThat(warnings).singleElement().asString().contains("will not glow");
    }

    @Test
    void halfLifesBlueMovesToTheLastIndexAndWhatWasThereStaysSolid() throws IOException {
        int[] colors = new int[256];
        colors[0] = 0x0000ff;
        colors[255] = 0x804020;
        byte[] indices = new byte[256];
        indices[1] = (byte) 255;
        byte[] lump = texture(true, "{fence", Image.indexed(16, 16, indices, Palette.of(colors)));
        Image read = Images.read(ArchiveAccess.lump("{fence", "a", lump, 67), Palette.quake(), Warnings.IGNORE);

        assertThat(lump[40]).isEqualTo((byte) 255);
        assertThat(read.palette().orElseThrow().rgb(255)).isEqualTo(0x0000ff);
        assertThat(read.argb(1, 0)).isEqualTo(0xff804020);
    }

    @Test
    void aDecalKeepsItsInk() throws IOException {
        int[] colors = new int[256];
        colors[255] = 0x800000;
        byte[] indices = new byte[256];
        indices[1] = (byte) 255;

        assertThat(texture(true, "{blood", Image.indexed(16, 16, indices, Palette.of(colors))))
                .endsWith(-128, 0, 0, 0, 0);
    }

    @Test
    void aFenceKeepsItsHolesInEveryMip() throws IOException {
        int[] argb = new int[256];
        Arrays.fill(argb, 128, 256, 0xffebebeb);

        assertThat(texels(texture(false, "{fence", Image.of(16, 16, argb)), 376))
                .containsExactly(255, 255, 15, 15);
    }

    @ParameterizedTest
    @CsvSource({"200, 0", "1024, 8"})
    void aHalfLifeTextureGetsAPaletteOfItsOwn(int colors, int tolerated) throws IOException {
        int[] argb = opaque(IntStream.range(0, 1024)
                .map(i -> i % colors / 32 * 0x40000 + i % colors % 32 * 4 + 0x404040)
                .toArray());
        Entry lump = ArchiveAccess.lump("a", "a", texture(true, "a", Image.of(32, 32, argb)), 67);
        int[] read = Images.read(lump, Palette.quake(), Warnings.IGNORE).argb();

        assertThat(IntStream.range(0, 1024)
                        .map(i -> Math.abs(Srgb.red(read[i]) - Srgb.red(argb[i])))
                        .sum())
                .isLessThanOrEqualTo(tolerated * 1024);
    }

    @Test
    void refusesASizeThatTheEngineRefuses() {
        assertThatThrownBy(() -> texture(false, "a", Image.of(8, 16, new int[128])))
                .hasMessageContaining("multiples of 16");
    }

    private byte[] texture(boolean halfLife, String name, Image image) throws IOException {
        return new WadLumps(
                        halfLife,
                        Palette.quake(),
                        false,
                        false,
                        new Packing.WadHints("; --remap", "; --fullbrights"),
                        (file, message) -> warnings.add(message))
                .texture("a.png", name, image);
    }

    private static int[] opaque(int[] rgb) {
        return Arrays.stream(rgb).map(color -> color | 0xff000000).toArray();
    }

    private static List<Integer> texels(byte[] lump, int from) {
        return IntStream.range(from, lump.length).mapToObj(i -> lump[i] & 0xff).toList();
    }
}
