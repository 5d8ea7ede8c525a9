package org.quadkit.formats.image;

import static java.nio.ByteOrder.LITTLE_ENDIAN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.quadkit.formats.bsp.quake.QuakeMapBuilder.filled;
import static org.quadkit.formats.bsp.quake.QuakeMapBuilder.pack;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.quadkit.formats.Warnings;
import org.quadkit.formats.archive.Archive;

class MiptexTest {
    /** 16x16 texels of index 7, in a palette that is grey 1 but for its last colour. */
    private static byte[] texture(int base, int lastColor) {
        byte[] last = {(byte) (lastColor >> 16), (byte) (lastColor >> 8), (byte) lastColor};
        return pack(
                Arrays.copyOf(pack("{a"), 16),
                16,
                16,
                base + 40,
                base + 296,
                base + 360,
                base + 376,
                filled(340, 7),
                (short) 256,
                filled(765, 1),
                last);
    }

    @Test
    void offsetsThatCountFromTheLumpAreIgnored() {
        List<String> warnings = new ArrayList<>();
        ByteBuffer lump =
                ByteBuffer.wrap(pack(new byte[500], texture(500, 0x102030))).order(LITTLE_ENDIAN);

        Miptex read = new MiptexReader("a.bsp", lump, true, (file, message) -> warnings.add(message)).at(500);

        assertThat(read.image(Palette.quake()).orElseThrow().argb()).containsOnly(0xff010101);
        assertThat(warnings).singleElement().asString().contains("mip offsets");
    }

    @ParameterizedTest
    @CsvSource({
        "decals.wad, 0xa00000, 0x07a00000",
        "decals.wad, 0x0000ff, 0xff010101",
        "mydecals.wad, 0xa00000, 0xff010101"
    })
    void aDecalsIndexIsTheOpacityOfItsLastColour(String wad, int lastColor, long argb, @TempDir Path folder)
            throws IOException {
        byte[] lump = texture(0, lastColor);
        Path file = Files.write(
                folder.resolve(wad),
                pack(
                        "WAD3",
                        1,
                        12 + lump.length,
                        lump,
                        12,
                        lump.length,
                        lump.length,
                        67,
                        Arrays.copyOf(pack("{a"), 16)));

        try (Archive archive = Archive.open(file)) {
            Image image = Images.read(archive.find("{a").orElseThrow(), Palette.quake(), Warnings.IGNORE);
            assertThat(image.argb()).containsOnly((int) argb);
        }
    }
}
