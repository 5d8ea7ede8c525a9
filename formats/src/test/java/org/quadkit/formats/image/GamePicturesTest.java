package org.quadkit.formats.image;

import static java.nio.ByteOrder.LITTLE_ENDIAN;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.collect.HashMultiset;
import com.google.common.collect.Multiset;
import com.google.common.primitives.Bytes;
import com.google.common.primitives.Ints;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.quadkit.formats.FileKind;
import org.quadkit.formats.FormatException;
import org.quadkit.formats.RealData;
import org.quadkit.formats.Warnings;
import org.quadkit.formats.archive.Archive;
import org.quadkit.formats.archive.Entry;
import org.quadkit.formats.archive.TestArchives;
import org.quadkit.formats.internal.Unsupported;
import org.quadkit.formats.internal.access.ArchiveAccess;

class GamePicturesTest {
    private static final byte[] OWN_PALETTE = Bytes.concat(new byte[] {0, 1, 1, 2, 3}, new byte[767]);

    private final List<String> warnings = new ArrayList<>();

    @ParameterizedTest
    @CsvSource({"68, 0, ff000000", "67, 770, ff010203", "64, 770, ff010203"})
    void aTextureHasTheDirectorysNameAndInHalfLifeItsOwnPalette(int type, int trailing, String color)
            throws IOException {
        byte[] content = Bytes.concat(
                name("embedded", 16),
                ints(16, 16, 40, 296, 360, 376),
                new byte[340],
                Arrays.copyOf(OWN_PALETTE, trailing));
        content[41] = (byte) 255;
        Entry lump = ArchiveAccess.lump("{fence", "a.wad", content, type);

        assertThat(Miptex.read(lump, Warnings.IGNORE).name()).isEqualTo("{fence");
        assertThat(read(lump).argb(0, 0)).isEqualTo(HexFormat.fromHexDigits(color));
        assertThat(read(lump).argb(1, 0) >>> 24).isZero();
        assertThat(read(lump.renamed("wall")).argb(1, 0) >>> 24).isEqualTo(255);
    }

    @Test
    void aWalKeepsItsFlagsAndIsKnownByContent() throws IOException {
        byte[] content = Bytes.concat(
                name("e1/a\0junk", 32), ints(2, 1, 100, 102, 102, 102), name("e1/b", 32), ints(8, 32, 300), new byte[] {
                    7, 9
                });
        Wal wal = Wal.read("a.wal", content);

        assertThat(wal.name()).isEqualTo("e1/a");
        assertThat(read(file("misnamed.png", content)).indices().orElseThrow()).containsExactly(7, 9);
        assertThatThrownBy(() -> read(file("a.wal", Arrays.copyOf(content, 101))))
                .hasMessageStartingWith("x:a.wal: pixels, offset 0x64");
    }

    @ParameterizedTest
    @CsvSource({
        "CONCHARS, 16384, 128, 128, 0",
        "gfx/colormap.lmp, 16384, 256, 64, 255",
        "gfx/colormap.lmp, 16385, 256, 64, 255",
        "gfx/pop.lmp, 256, 16, 16, 255",
        "gfx/pop.lmp, 257, 16, 16, 255",
        "gfx/colormap.lmp, 16400, 256, 64, 255",
        "PALETTE, 770, 16, 16, 255",
        "gfx/palette.lmp, 768, 16, 16, 255"
    })
    void aLumpWithoutAHeaderIsKnownByItsLength(String name, int length, int width, int height, int alpha)
            throws IOException {
        Image image = read(
                name.endsWith(".lmp")
                        ? file(name, new byte[length])
                        : ArchiveAccess.lump(name, name, new byte[length], 68));

        assertThat(List.of(image.width(), image.height(), image.argb(0, 0) >>> 24))
                .containsExactly(width, height, alpha);
    }

    @Test
    void aPictureLumpIsClearAt255AndMayHaveHalfLifesPalette() throws IOException {
        byte[] picture = Bytes.concat(ints(2, 1), new byte[] {0, -1});

        assertThat(read(file("a", picture)).argb()).containsExactly(0xff000000, 0x009f5b53);
        assertThat(read(file("a", Bytes.concat(picture, OWN_PALETTE))).argb()).containsExactly(0xff010203, 0);
        assertThatThrownBy(() -> read(file("a.lmp", ints(4000, 4000)))).hasMessageContaining("needs 16000000 bytes");
    }

    @Test
    void aHalfLifeFontIs256WideWhateverItsHeaderSays() throws IOException {
        Image font = read(file("font", Bytes.concat(ints(8, 6, 2, 3), new byte[1024 + 256 * 6], OWN_PALETTE)));

        assertThat(List.of(font.width(), font.height(), font.argb(255, 5))).containsExactly(256, 6, 0xff010203);
    }

    @Test
    void aPcxRunCrossesRowsAndTheirPadding() throws IOException {
        byte[] pixels = pcx(1, 0xc3, 200, 9);
        Image image = read(file("a", Bytes.concat(pixels, new byte[] {12, 1, 2, 3}, new byte[765])));

        assertThat(image.indices().orElseThrow()).containsExactly(200, 200);
        assertThat(image.palette().orElseThrow().rgb(0)).isEqualTo(0x010203);
        assertThat(read(file("a", pixels)).argb(0, 1)).isEqualTo(0xffc8c8c8);
        assertThat(warnings).singleElement().asString().contains("no palette");
    }

    @Test
    void aPcxThatEndsTooSoonOrHasShortRowsIsFilledWithZeros() throws IOException {
        assertThat(read(file("a", pcx(1, 7, 7, 0xc3))).indices().orElseThrow()).containsExactly(7, 0);
        assertThat(warnings).anyMatch(warning -> warning.contains("2 bytes too soon (truncated)"));

        byte[] wider = pcx(1, 1, 2, 3, 4);
        wider[8] = 2;
        assertThat(read(file("a", wider)).indices().orElseThrow()).containsExactly(1, 2, 0, 3, 4, 0);
        assertThat(warnings).anyMatch(warning -> warning.contains("a row has 2 of 3 bytes"));
    }

    @Test
    void aPcxOfSixteenColoursHasThemInItsHeader() throws IOException {
        byte[] packed = pcx(1, 0x12, 0, 0x34, 0);
        packed[3] = 4;
        packed[8] = 1;
        packed[16 + 3] = 9;
        byte[] planar = pcx(2, 0x80, 0, 0x40, 0, 0x40, 0, 0x40, 0);
        planar[3] = 1;
        planar[8] = 1;

        assertThat(read(file("a", packed)).indices().orElseThrow()).containsExactly(1, 2, 3, 4);
        assertThat(read(file("a", packed)).argb(0, 0)).isEqualTo(0xff090000);
        assertThat(read(file("a", planar)).indices().orElseThrow()).containsExactly(1, 2, 0, 3);
    }

    @Test
    void rawDataNamedLmpIsNoPictureButADamagedPictureIsOne() throws IOException {
        assertThat(PictureFormat.of(file("demo1.lmp", Arrays.copyOf(new byte[] {109, 2, 1, 1}, 999))))
                .isEmpty();
        assertThat(PictureFormat.of(file("gfx/table.lmp", new byte[300]))).isEmpty();
        assertThat(PictureFormat.of(file("a.lmp", Arrays.copyOf(ints(4, 1 << 30), 24))))
                .contains(PictureFormat.LMP);
        assertThatThrownBy(() -> read(file("gfx/pop.lmp", new byte[200]))).hasMessageContaining("needs 256 bytes");
    }

    @Test
    void anArithmeticJpegIsUnsupported() throws IOException {
        var out = new ByteArrayOutputStream();
        ImageIO.write(new BufferedImage(8, 8, BufferedImage.TYPE_INT_RGB), "jpeg", out);
        byte[] jpeg = out.toByteArray();
        jpeg[Bytes.indexOf(jpeg, new byte[] {-1, (byte) 0xc0}) + 1] = (byte) 0xcd;

        assertThatThrownBy(() -> read(file("a.jpg", jpeg)))
                .isInstanceOfSatisfying(
                        FormatException.class,
                        e -> assertThat(Unsupported.is(e)).isTrue());
    }

    @Test
    void aTrueColourPcxHasAPlaneForEachChannel() throws IOException {
        assertThat(read(file("a", pcx(3, 1, 0, 2, 0, 3, 0, 4, 0, 5, 0, 6, 0))).argb())
                .containsExactly(0xff010203, 0xff040506);
    }

    @ParameterizedTest
    @CsvSource({"1, ff0000ff, false", "8, ff00e3ff, false", "10, ff808080, true", "13, ff0000ff, true"})
    void readsABmpOfAnyDepth(int imageType, String color, boolean indexed) throws IOException {
        var picture = new BufferedImage(1, 2, imageType);
        picture.setRGB(0, 0, HexFormat.fromHexDigits(color));
        if (imageType == BufferedImage.TYPE_BYTE_GRAY) {
            picture.getRaster().setSample(0, 0, 0, 128);
        }
        var bmp = new ByteArrayOutputStream();
        ImageIO.write(picture, "bmp", bmp);
        Image image = read(file("a", bmp.toByteArray()));

        assertThat(image.argb()).containsExactly(HexFormat.fromHexDigits(color), 0xff000000);
        assertThat(image.indices().isPresent()).isEqualTo(indexed);
    }

    @Test
    void everyArchiveAndPictureOfTheSharedDataParses() throws IOException {
        Multiset<PictureFormat> found = HashMultiset.create();
        try (Archive data = Archive.open(RealData.shared("data"))) {
            readAll(data, found);
        }
        assertThat(found.count(PictureFormat.MIPTEX)).isEqualTo(79 + 453 + 70 + 14);
        assertThat(found.count(PictureFormat.WAL)).isEqualTo(109 + 62);
        assertThat(found.count(PictureFormat.LMP)
                        + found.count(PictureFormat.BARE)
                        + found.count(PictureFormat.PALETTE))
                .isEqualTo(61 + 2 + 149);
        assertThat(found.count(PictureFormat.TGA)).isEqualTo(18);
        assertThat(found.count(PictureFormat.PCX)).isEqualTo(5);
    }

    private void readAll(Archive archive, Multiset<PictureFormat> found) throws IOException {
        for (Entry entry : archive.entries()) {
            Optional<PictureFormat> format = PictureFormat.of(entry);
            if (format.isPresent()) {
                read(entry);
                found.add(format.get());
            } else if (entry.kind().family() == FileKind.Family.ARCHIVE) {
                readAll(Archive.open(entry), found);
            }
        }
    }

    private Image read(Entry entry) throws FormatException {
        return Images.read(entry, Palette.quake(), (file, message) -> warnings.add(message));
    }

    /** One pixel wide and two high, in rows of two bytes. */
    private static byte[] pcx(int planes, int... codes) {
        byte[] header = Arrays.copyOf(new byte[] {10, 5, 1, 8, 0, 0, 0, 0, 0, 0, 1}, 128);
        header[65] = (byte) planes;
        header[66] = 2;
        return Bytes.concat(header, Bytes.toArray(Ints.asList(codes)));
    }

    private static Entry file(String name, byte[] content) {
        return TestArchives.of("x", Map.of(name, content)).entries().get(0);
    }

    private static byte[] name(String name, int size) {
        return Arrays.copyOf(name.getBytes(ISO_8859_1), size);
    }

    private static byte[] ints(int... values) {
        ByteBuffer bytes = ByteBuffer.allocate(4 * values.length).order(LITTLE_ENDIAN);
        bytes.asIntBuffer().put(values);
        return bytes.array();
    }
}
