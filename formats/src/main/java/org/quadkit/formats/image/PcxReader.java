package org.quadkit.formats.image;

import java.nio.ByteBuffer;
import java.util.Arrays;
import org.quadkit.formats.FormatException;
import org.quadkit.formats.Warnings;
import org.quadkit.formats.internal.Heap;
import org.quadkit.formats.internal.Region;
import org.quadkit.formats.internal.SizeLimits;
import org.quadkit.formats.internal.Unsupported;

/** Reads PCX pictures of up to 16 colours, or of 8 bits in one plane (indexed), three (RGB) or four (RGBA). */
final class PcxReader {
    private static final int HEADER_SIZE = 128;
    private static final int RUN = 0xc0;
    private static final int LONGEST_RUN = 63;
    private static final int PALETTE_BYTES = 3 * Palette.SIZE;

    private final Region region;
    private final byte[] content;
    private final boolean runLength;
    private final int bits;
    private final int width;
    private final int height;
    private final int planes;
    private final int planeBytes;
    private int at = HEADER_SIZE;

    PcxReader(String file, byte[] content) throws FormatException {
        this.region = Region.of(file, content);
        this.content = content;
        ByteBuffer header = region.part("header", 0, HEADER_SIZE).buffer();
        runLength = header.get(2) == 1;
        bits = header.get(3);
        width = header.getChar(8) - header.getChar(4) + 1;
        height = header.getChar(10) - header.getChar(6) + 1;
        planes = header.get(65);
        planeBytes = header.getChar(66);
    }

    Image read(Warnings warnings) throws FormatException {
        SizeLimits.checkPicture(region.file(), width, height);
        boolean lowDepth = (bits == 1 && planes >= 1 && planes <= 4) || ((bits == 2 || bits == 4) && planes == 1);
        if (!lowDepth && (bits != Byte.SIZE || (planes != 1 && planes != 3 && planes != 4))) {
            String cause = "a PCX of " + planes + " planes of " + bits + " bits is not read; use 8 or 24 bits";
            boolean valid = Integer.bitCount(bits) == 1 && bits <= Byte.SIZE && planes >= 1 && planes <= 4;
            throw valid ? Unsupported.of(region.file(), "header", cause) : region.error(3, cause);
        }
        long length = (long) planeBytes * planes * height;
        int needed = (width * bits + 7) / Byte.SIZE;
        if (2 * planeBytes < needed || length > Math.min(4L * SizeLimits.PICTURE_PIXELS, Heap.room() / 2)) {
            throw region.error(66, "a row of " + width + " pixels cannot take " + planeBytes + " bytes");
        }
        region.part("pixels", HEADER_SIZE, length / LONGEST_RUN);
        SizeLimits.requireHeapForPicture(region.file(), width, height);
        if (planeBytes < needed) {
            warnings.warn(
                    region.file(),
                    "header: a row has " + planeBytes + " of " + needed + " bytes; the rest are read as 0");
        }
        byte[] rows = unpack((int) length, warnings);
        return lowDepth ? unpackLowDepth(rows) : planes == 1 ? indexed(rows, warnings) : trueColor(rows);
    }

    /** Runs cross rows, and the last may run past the picture. */
    private byte[] unpack(int length, Warnings warnings) {
        byte[] rows = new byte[length];
        int filled = 0;
        while (filled < length && at < content.length) {
            int code = content[at++] & 0xff;
            if (!runLength || code < RUN) {
                rows[filled++] = (byte) code;
            } else if (at < content.length) {
                int end = Math.min(length, filled + code - RUN);
                Arrays.fill(rows, filled, end, content[at++]);
                filled = end;
            }
        }
        if (filled < length) {
            warnings.warn(
                    region.file(),
                    "pixels: they end " + (length - filled) + " bytes too soon (truncated); the rest are read as 0");
        }
        return rows;
    }

    /** A byte of one plane of a row, or 0 past its end. */
    private int stored(byte[] rows, int y, int plane, int column) {
        return column < planeBytes ? rows[(y * planes + plane) * planeBytes + column] & 0xff : 0;
    }

    /**
     * Decodes up to 16 colours: pixels are packed from the high bit, plane 0 is the index's lowest bit, and the palette
     * is in the header.
     */
    private Image unpackLowDepth(byte[] rows) throws FormatException {
        byte[] indices = new byte[width * height];
        for (int i = 0; i < indices.length; i++) {
            int bit = i % width * bits;
            int index = 0;
            for (int plane = 0; plane < planes; plane++) {
                int value = stored(rows, i / width, plane, bit / Byte.SIZE) >> (Byte.SIZE - bits - bit % Byte.SIZE);
                index |= (value & ((1 << bits) - 1)) << plane;
            }
            indices[i] = (byte) index;
        }
        byte[] colors = Arrays.copyOf(Arrays.copyOfRange(content, 16, 64), PALETTE_BYTES);
        return Image.indexed(width, height, indices, Palette.read(region.file(), colors));
    }

    private Image indexed(byte[] rows, Warnings warnings) throws FormatException {
        byte[] indices = new byte[width * height];
        for (int y = 0; y < height; y++) {
            System.arraycopy(rows, y * planeBytes, indices, y * width, Math.min(width, planeBytes));
        }
        int paletteStart = content.length - PALETTE_BYTES;
        if (paletteStart < at) {
            warnings.warn(region.file(), "the PCX has no palette at its end; it is read as grey");
            return Image.indexed(width, height, indices, Palette.greys());
        }
        byte[] colors = Arrays.copyOfRange(content, paletteStart, content.length);
        return Image.indexed(width, height, indices, Palette.read(region.file(), colors));
    }

    private Image trueColor(byte[] rows) {
        int[] argb = new int[width * height];
        Arrays.setAll(argb, i -> {
            int x = i % width;
            int y = i / width;
            int alpha = planes == 4 ? stored(rows, y, 3, x) : 0xff;
            return alpha << 24 | stored(rows, y, 0, x) << 16 | stored(rows, y, 1, x) << 8 | stored(rows, y, 2, x);
        });
        return new Image(width, height, argb, null, null);
    }
}
