package org.quadkit.converters.internal.tool.check;

import static java.nio.ByteOrder.LITTLE_ENDIAN;
import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.nio.ByteBuffer;
import org.quadkit.formats.FileKind;
import org.quadkit.formats.FormatException;
import org.quadkit.formats.Warnings;
import org.quadkit.formats.archive.Entry;
import org.quadkit.formats.image.Images;
import org.quadkit.formats.image.Palette;

/** Tells whether a picture is whole. A compressed one is decoded only when asked, or when it looks damaged. */
final class PictureCheck {
    private static final int TGA_HEADER = 18;
    private static final int TGA_PLAIN_COLOR = 2;
    private static final int TGA_PACKED_COLOR = 10;
    private static final int TGA_RUN = 0x80;

    private PictureCheck() {}

    static void verify(Entry picture, boolean decode, Warnings warnings) throws FormatException {
        if (decode || !looksWhole(picture.read())) {
            Images.read(picture, Palette.quake(), warnings);
        }
    }

    private static boolean looksWhole(byte[] content) {
        return switch (FileKind.of(content)) {
            case JPEG -> ending(content, 2).equals("\u00ff\u00d9");
            case PNG -> ending(content, 8).startsWith("IEND");
            default -> content.length > TGA_HEADER && content[1] == 0 && tgaHasAllPixels(content);
        };
    }

    private static String ending(byte[] content, int length) {
        int from = Math.max(0, content.length - length);
        return new String(content, from, content.length - from, ISO_8859_1);
    }

    private static boolean tgaHasAllPixels(byte[] content) {
        ByteBuffer header = ByteBuffer.wrap(content).order(LITTLE_ENDIAN);
        long pixels = (long) header.getChar(12) * header.getChar(14);
        int pixelSize = content[16] / 8;
        if (pixels == 0 || (content[16] != 24 && content[16] != 32)) {
            return false;
        }
        long end = TGA_HEADER + (content[0] & 0xffL);
        if (content[2] == TGA_PLAIN_COLOR) {
            return end + pixels * pixelSize <= content.length;
        }
        while (content[2] == TGA_PACKED_COLOR && pixels > 0 && end < content.length) {
            int packet = content[(int) end];
            int count = (packet & ~TGA_RUN & 0xff) + 1;
            end += 1 + (long) pixelSize * ((packet & TGA_RUN) == 0 ? count : 1);
            pixels -= count;
        }
        return pixels <= 0 && end <= content.length;
    }
}
