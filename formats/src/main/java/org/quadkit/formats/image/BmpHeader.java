package org.quadkit.formats.image;

import java.nio.ByteBuffer;
import org.quadkit.formats.FormatException;
import org.quadkit.formats.internal.Region;
import org.quadkit.formats.internal.Unsupported;

/** Checks those fields of a BMP by which ImageIO would allocate without a look at the file's length. */
final class BmpHeader {
    private static final int PIXELS_AT = 10;
    private static final int HEADER_SIZE = 14;
    private static final int COMPRESSION = 30;
    private static final int PIXEL_BYTES = 34;
    private static final int OS2_HEADER = 12;
    private static final int RLE8 = 1;
    private static final int RLE4 = 2;
    private static final int WRAPPED_JPEG = 4;
    private static final int WRAPPED_PNG = 5;

    private BmpHeader() {}

    static void check(Region file) throws FormatException {
        long pixelsAt = Integer.toUnsignedLong(file.buffer().getInt(PIXELS_AT));
        file.part("pixels", pixelsAt, 1);
        if (file.buffer().getInt(HEADER_SIZE) == OS2_HEADER) {
            return;
        }
        ByteBuffer header = file.part("header", 0, PIXEL_BYTES + Integer.BYTES).buffer();
        int compression = header.getInt(COMPRESSION);
        if (compression == WRAPPED_JPEG || compression == WRAPPED_PNG) {
            throw Unsupported.of(file.file(), "header", "a BMP that wraps a JPEG or PNG is not read");
        }
        if (compression == RLE8 || compression == RLE4) {
            // With no image size given, the RLE data ends at the file size that the header declares.
            long stated = Integer.toUnsignedLong(header.getInt(PIXEL_BYTES));
            file.part("pixels", pixelsAt, stated != 0 ? stated : Integer.toUnsignedLong(header.getInt(2)) - pixelsAt);
        }
    }
}
