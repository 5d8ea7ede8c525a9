package org.quadkit.formats.image;

import com.google.common.primitives.Ints;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Set;
import org.quadkit.formats.FormatException;
import org.quadkit.formats.Warnings;
import org.quadkit.formats.internal.Region;
import org.quadkit.formats.internal.SizeLimits;

/** Reads colour-mapped, true-colour and grey TGAs, plain or run-length encoded. */
final class TgaReader {
    private static final int HEADER_SIZE = 18;
    private static final int MAPPED = 1;
    private static final int TRUE_COLOR = 2;
    private static final int GREY = 3;
    private static final int RUN_LENGTH = 8;
    private static final int RIGHT_TO_LEFT = 0x10;
    private static final int TOP_DOWN = 0x20;
    private static final int LONGEST_PACKET = 128;
    private static final Set<Integer> COLOR_DEPTHS = Set.of(15, 16, 24, 32);

    private final Region region;
    private final byte[] content;
    private final ByteBuffer header;
    private final int type;
    private final int width;
    private final int height;
    private final int depth;
    private final int descriptor;
    private int at;

    TgaReader(String file, byte[] content) throws FormatException {
        this.region = Region.of(file, content);
        this.content = content;
        header = region.part("header", 0, HEADER_SIZE).buffer();
        type = header.get(2) & ~RUN_LENGTH;
        width = header.getChar(12);
        height = header.getChar(14);
        depth = header.get(16) & 0xff;
        descriptor = header.get(17);
        at = HEADER_SIZE + (header.get(0) & 0xff);
    }

    /** A TGA has no magic number, but few other files start with a valid colour map flag and picture type. */
    static boolean recognizes(byte[] content) {
        int type = content.length < 3 ? 0 : content[2] & ~RUN_LENGTH;
        return type >= MAPPED && type <= GREY && (content[1] == 0 || content[1] == 1);
    }

    Image read(Images.TgaRows rows, Warnings warnings) throws FormatException {
        SizeLimits.checkPicture(region.file(), width, height);
        if (type == TRUE_COLOR ? !COLOR_DEPTHS.contains(depth) : depth != 8 && depth != 16) {
            throw region.error(16, "a TGA of type " + header.get(2) + " cannot have " + depth + " bits a pixel");
        }
        int[] colorMap = colorMap();
        int[] pixels = (header.get(2) & RUN_LENGTH) == 0 ? plainValues() : runLengthValues();
        orient(pixels, rows, warnings);
        if (type == MAPPED) {
            return mapped(pixels, colorMap, warnings);
        }
        for (int i = 0; i < pixels.length; i++) {
            pixels[i] = type == GREY ? grey(pixels[i]) : color(pixels[i], depth);
        }
        return new Image(width, height, pixels, null, null);
    }

    private int[] colorMap() throws FormatException {
        if (header.get(1) == 0) {
            return new int[0];
        }
        int first = header.getChar(3);
        int count = header.getChar(5);
        int bits = header.get(7) & 0xff;
        if (count > 0 && !COLOR_DEPTHS.contains(bits)) {
            throw region.error(7, "a colour map cannot have " + bits + " bits a colour");
        }
        region.part("colour map", at, (long) count * bytes(bits));
        int[] colors = new int[first + count];
        for (int i = first; i < colors.length; i++) {
            colors[i] = color(value(bytes(bits)), bits);
        }
        return colors;
    }

    private int[] plainValues() throws FormatException {
        int size = bytes(depth);
        region.part("pixels", at, (long) width * height * size);
        SizeLimits.requireHeapForPicture(region.file(), width, height);
        int[] values = new int[width * height];
        for (int i = 0; i < values.length; i++) {
            values[i] = value(size);
        }
        return values;
    }

    /** Packets cross rows, and the last may run past the picture. */
    private int[] runLengthValues() throws FormatException {
        int size = bytes(depth);
        region.part("pixels", at, (long) (width * height / LONGEST_PACKET) * (1 + size));
        SizeLimits.requireHeapForPicture(region.file(), width, height);
        int[] values = new int[width * height];
        for (int filled = 0; filled < values.length; ) {
            require(1);
            int packet = value(1);
            int end = Math.min(values.length, filled + packet % LONGEST_PACKET + 1);
            if (packet >= LONGEST_PACKET) {
                require(size);
                Arrays.fill(values, filled, end, value(size));
            } else {
                require((end - filled) * size);
                for (int i = filled; i < end; i++) {
                    values[i] = value(size);
                }
            }
            filled = end;
        }
        return values;
    }

    private void orient(int[] pixels, Images.TgaRows rows, Warnings warnings) {
        boolean asDeclared = rows == Images.TgaRows.AS_DECLARED;
        boolean topDown = (descriptor & TOP_DOWN) != 0;
        if (topDown && !asDeclared) {
            warnings.warn(region.file(), "the TGA is stored top-down, but is read bottom-up as Quake III reads it");
        }
        if (!(topDown && asDeclared)) {
            int[] row = new int[width];
            for (int top = 0, bottom = pixels.length - width; top < bottom; top += width, bottom -= width) {
                System.arraycopy(pixels, top, row, 0, width);
                System.arraycopy(pixels, bottom, pixels, top, width);
                System.arraycopy(row, 0, pixels, bottom, width);
            }
        }
        if (asDeclared && (descriptor & RIGHT_TO_LEFT) != 0) {
            for (int start = 0; start < pixels.length; start += width) {
                Ints.reverse(pixels, start, start + width);
            }
        }
    }

    private Image mapped(int[] pixels, int[] colorMap, Warnings warnings) throws FormatException {
        if (colorMap.length == 0) {
            throw region.error(1, "a colour-mapped TGA has no colour map");
        }
        byte[] indices = new byte[pixels.length];
        int strays = 0;
        for (int i = 0; i < pixels.length; i++) {
            if (pixels[i] >= colorMap.length) {
                pixels[i] = 0;
                strays++;
            }
            indices[i] = (byte) pixels[i];
            pixels[i] = colorMap[pixels[i]];
        }
        if (strays > 0) {
            warnings.warn(
                    region.file(),
                    "pixels: the colours of " + strays + " are not in the map of " + colorMap.length
                            + "; colour 0 is used");
        }
        return colorMap.length > Palette.SIZE
                ? new Image(width, height, pixels, null, null)
                : new Image(width, height, pixels, indices, Palette.of(colorMap));
    }

    private int grey(int value) {
        int alpha = depth == 16 ? value >> 8 : 0xff;
        return alpha << 24 | (value & 0xff) * 0x010101;
    }

    /** 32 bits keep their alpha even where the header counts no alpha bits, as many editors wrote it. */
    private static int color(int value, int bits) {
        return switch (bits) {
            case 32 -> value;
            case 24 -> 0xff000000 | value;
            default -> 0xff000000 | fiveBits(value >> 10) << 16 | fiveBits(value >> 5) << 8 | fiveBits(value);
        };
    }

    private static int fiveBits(int value) {
        return (value & 31) << 3 | (value & 31) >> 2;
    }

    private static int bytes(int bits) {
        return (bits + 7) / 8;
    }

    private void require(int length) throws FormatException {
        if (!region.holds(at, length)) {
            throw region.error(at, "the run-length pixels end too soon (truncated)");
        }
    }

    private int value(int size) {
        int value = 0;
        for (int i = 0; i < size; i++) {
            value |= (content[at++] & 0xff) << (8 * i);
        }
        return value;
    }
}
