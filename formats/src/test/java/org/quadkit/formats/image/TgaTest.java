package org.quadkit.formats.image;

import static java.nio.ByteOrder.LITTLE_ENDIAN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.quadkit.formats.FormatException;
import org.quadkit.formats.Warnings;

class TgaTest {
    @Test
    void readsBlueFirstFromTheBottomAndSkipsTheIdField() throws FormatException {
        byte[] tga = tga(2, 1, 2, 24, 0, "eeee 010203 040506");
        tga[0] = 2;

        assertThat(read(tga).argb()).containsExactly(0xff060504, 0xff030201);
    }

    @Test
    void keepsAlphaThatTheHeaderDoesNotCount() throws FormatException {
        assertThat(read(tga(2, 1, 1, 32, 0, "01020340")).argb()).containsExactly(0x40030201);
    }

    @Test
    void widensFiveBitsToTheFullRange() throws FormatException {
        assertThat(read(tga(2, 2, 1, 16, 0, "007c 1002")).argb()).containsExactly(0xffff0000, 0xff008484);
    }

    @Test
    void honoursTheDeclaredCornerExceptForQuake3() throws FormatException {
        byte[] tga = tga(3, 2, 2, 8, 0x30, "01020304");
        List<String> warnings = new ArrayList<>();

        Image quake3 = Images.read("a.tga", tga, Images.TgaRows.BOTTOM_UP, (file, message) -> warnings.add(message));

        assertThat(blues(read(tga))).containsExactly(2, 1, 4, 3);
        assertThat(blues(quake3)).containsExactly(3, 4, 1, 2);
        assertThat(warnings).singleElement().asString().contains("top-down");
    }

    @Test
    void runsCrossRowsAndMayOverrunThePicture() throws FormatException {
        assertThat(blues(read(tga(11, 2, 3, 8, 0x20, "8207 010809 ff05")))).containsExactly(7, 7, 7, 8, 9, 5);
    }

    @Test
    void aColourMappedPictureKeepsItsIndices() throws FormatException {
        Image image = read(mapped("0000ff 0000ff 8105 0004"));

        assertThat(image.indices().orElseThrow()).containsExactly(5, 5, 4);
        assertThat(image.argb()).containsOnly(0xffff0000);
        assertThat(image.palette().orElseThrow().rgb(4)).isEqualTo(0xff0000);
    }

    @Test
    void aColourOutsideTheMapIsTheFirst() throws FormatException {
        List<String> warnings = new ArrayList<>();

        Image image = Images.read("a.tga", mapped("0000ff 0000ff 8206"), (file, message) -> warnings.add(message));

        assertThat(image.indices().orElseThrow()).containsOnly(0);
        assertThat(warnings).singleElement().asString().contains("not in the map of 6");
    }

    @Test
    void checksTheSizeBeforeAllocating() {
        assertThatThrownBy(() -> read(tga(10, 65535, 65535, 32, 0, ""))).hasMessageContaining("the limit is");
        assertThatThrownBy(() -> read(tga(10, 8192, 8192, 32, 0, ""))).hasMessageContaining("needs 2621440 bytes");
        assertThatThrownBy(() -> read(tga(2, 0, 4, 32, 0, ""))).hasMessageContaining("empty");
    }

    @Test
    void namesTheFileWhereverItIsCutOff() {
        for (byte[] whole : List.of(mapped("0000ff 0000ff 8105 0004"), tga(2, 1, 2, 24, 0, "010203 040506"))) {
            for (int length = 0; length < whole.length; length++) {
                byte[] cut = Arrays.copyOf(whole, length);
                assertThatThrownBy(() -> read(cut))
                        .isInstanceOf(FormatException.class)
                        .hasMessageStartingWith("a.tga: ");
            }
        }
    }

    /** Three run-length pixels, with a map of colours 4 and 5. */
    private static byte[] mapped(String hex) {
        byte[] tga = tga(9, 3, 1, 8, 0, hex);
        System.arraycopy(new byte[] {1, 9, 4, 0, 2, 0, 24}, 0, tga, 1, 7);
        return tga;
    }

    private static byte[] tga(int type, int width, int height, int depth, int descriptor, String hex) {
        byte[] body = HexFormat.of().parseHex(hex.replace(" ", ""));
        ByteBuffer tga = ByteBuffer.allocate(18 + body.length).order(LITTLE_ENDIAN);
        tga.put(2, (byte) type).position(12).putChar((char) width).putChar((char) height);
        return tga.put((byte) depth).put((byte) descriptor).put(body).array();
    }

    private static Image read(byte[] tga) throws FormatException {
        return Images.read("a.tga", tga, Warnings.IGNORE);
    }

    private static int[] blues(Image image) {
        return Arrays.stream(image.argb()).map(argb -> argb & 0xff).toArray();
    }
}
