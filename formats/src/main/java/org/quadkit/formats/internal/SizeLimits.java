package org.quadkit.formats.internal;

import org.quadkit.formats.FormatException;

/** The largest things that are read. They are no API, so that a later version can raise them. */
public final class SizeLimits {
    /** The bytes of a file, once unpacked. */
    public static final int FILE_BYTES = 1 << 30;

    public static final int PICTURE_SIDE = 16384;
    public static final int PICTURE_PIXELS = 8192 * 8192;

    /** The decoder's samples, the finished pixels, and the copies that it takes to draw them. */
    private static final int HEAP_BYTES_PER_PIXEL = 16;

    private SizeLimits() {}

    /** Refuses the size that a file declares before anything is allocated for it. */
    public static void checkPicture(String file, int width, int height) throws FormatException {
        String size = "the picture is " + width + "x" + height;
        if (width <= 0 || height <= 0) {
            throw new FormatException(file, "header", size + ", which is empty");
        }
        if (width > PICTURE_SIDE || height > PICTURE_SIDE || width * height > PICTURE_PIXELS) {
            throw new FormatException(
                    file,
                    "header",
                    size + "; the limit is " + PICTURE_SIDE + " a side and " + PICTURE_PIXELS + " pixels");
        }
    }

    /**
     * Call once the file is known to be long enough for its pixels, so that a corrupt size is reported as damage and
     * not as a lack of memory.
     */
    public static void requireHeapForPicture(String file, int width, int height) throws FormatException {
        Heap.require(file, "a picture of " + width + "x" + height, (long) width * height * HEAP_BYTES_PER_PIXEL);
    }

    /** Call before reading a file. */
    public static void checkFile(String file, long size) throws FormatException {
        if (size < 0 || size > FILE_BYTES) {
            throw Unsupported.pastLimit(file, "its size of " + size + " bytes is outside the limit of " + FILE_BYTES);
        }
    }
}
