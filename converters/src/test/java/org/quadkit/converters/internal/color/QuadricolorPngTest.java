package org.quadkit.converters.internal.color;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.quadkit.converters.internal.color.png.Png;
import org.quadkit.formats.RealData;
import org.quadkit.formats.Warnings;
import org.quadkit.formats.image.Image;
import org.quadkit.formats.image.Images;
import org.quadkit.formats.image.Palette;

/** The kept samples of version 1 are read, and today's files are laid out as they are. */
class QuadricolorPngTest {
    private static final int HOLE = 255;

    /** Five texels, with 0 to 4 holes. */
    private static final byte[] SUBCOLORS = {1, 2, 3, 4, 5, 6, 7, -1, 8, 9, -1, -1, 10, -1, -1, -1, -1, -1, -1, -1};

    @Test
    void aTextureOpensWithEverySubcolorInItsPlace() throws IOException {
        for (byte[] png : List.of(
                kept("version1-texture.png"),
                bytes(QuadricolorPng.of(5, 1, SUBCOLORS, Palette.quake().colors(), HOLE)))) {
            Image image = Images.read("texture.png", png, Warnings.IGNORE);

            assertThat(QuadricolorPng.mark(png)).contains("version=1 order=screen");
            assertThat(image.indices().orElseThrow())
                    .containsExactly(1, 3, 5, 7, 8, -1, 10, -1, -1, -1, 4, 2, -1, 6, -1, 9, -1, -1, -1, -1);
            assertThat(image.argb(0, 0)).isEqualTo(0xff0f0f0f);
            assertThat(image.argb(9, 1) >>> 24).isZero();
        }
    }

    @Test
    void aTableHasTheSameCellsAsAPictureAndAsBytes() throws IOException {
        byte[] raw = kept("version1-table.raw");
        Image picture = Images.read("table.png", kept("version1-table.png"), Warnings.IGNORE);
        Image today = Images.read(
                "today.png",
                bytes(QuadricolorPng.of(256, 4, raw, Palette.quake().colors(), -1)),
                Warnings.IGNORE);

        assertThat(picture.width()).isEqualTo(512);
        assertThat(picture.indices().orElseThrow()).isEqualTo(today.indices().orElseThrow());
        // The second of four levels is neutral.
        assertThat(Arrays.copyOfRange(raw, 4 * (256 + 100), 4 * (256 + 101))).containsExactly(100, 100, 100, 100);
    }

    @Test
    void anotherPngOrACutOneHasNoMark() throws IOException {
        assertThat(QuadricolorPng.mark(
                        bytes(Png.trueColor(1, 1, new int[1], false).withText("Quadricolors", "x"))))
                .isEmpty();
        byte[] marked = bytes(Png.trueColor(1, 1, new int[1], false).withText("Quadricolor", "version=2"));
        assertThat(QuadricolorPng.mark(marked)).contains("version=2");
        assertThat(QuadricolorPng.mark(Arrays.copyOf(marked, 58))).isEmpty();
    }

    private static byte[] kept(String name) throws IOException {
        return Files.readAllBytes(RealData.root().resolve("testdata").resolve(name));
    }

    private static byte[] bytes(Png png) throws IOException {
        var out = new ByteArrayOutputStream();
        png.write(out);
        return out.toByteArray();
    }
}
