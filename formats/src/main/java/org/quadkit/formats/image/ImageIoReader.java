package org.quadkit.formats.image;

import com.google.common.collect.Lists;
import java.awt.image.BufferedImage;
import java.awt.image.DataBuffer;
import java.awt.image.IndexColorModel;
import java.awt.image.Raster;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.stream.MemoryCacheImageInputStream;
import org.quadkit.formats.FormatException;
import org.quadkit.formats.Warnings;
import org.quadkit.formats.internal.Failures;
import org.quadkit.formats.internal.Heap;
import org.quadkit.formats.internal.Region;
import org.quadkit.formats.internal.SizeLimits;
import org.quadkit.formats.internal.Unsupported;

/** Reads JPEG, PNG and BMP through ImageIO, taking the stored samples with no colour management. */
final class ImageIoReader {
    private static final int CMYK_COMPONENTS = 4;

    /** Up to this many pixels, a file that is cut off costs little to read as far as it goes. */
    private static final int SMALL_PIXELS = 2048 * 2048;

    /** A format, with its greatest possible compression in pixels per byte. */
    private enum Coding {
        /** Deflate compresses 1,032 to 1 at most, and a pixel may be a single bit. */
        PNG(1032 * 8),
        /** A run of 255 takes two bytes. */
        BMP(128),
        /** A block of 64 takes at least a bit. */
        JPEG(512);

        private final int pixelsPerByte;

        Coding(int pixelsPerByte) {
            this.pixelsPerByte = pixelsPerByte;
        }

        /** ImageIO allocates whatever the header says before it reads a pixel. */
        void checkSize(String file, int width, int height, long bytes) throws FormatException {
            SizeLimits.checkPicture(file, width, height);
            if ((long) width * height > Math.max(SMALL_PIXELS, bytes * pixelsPerByte)) {
                throw new FormatException(
                        file,
                        "header",
                        bytes + " bytes cannot hold a picture of " + width + "x" + height + " (truncated or damaged)");
            }
            SizeLimits.requireHeapForPicture(file, width, height);
        }
    }

    private ImageIoReader() {}

    static Image png(String file, byte[] content, Warnings warnings) throws FormatException {
        return decode(readers("png").get(0), Coding.PNG, file, content, warnings);
    }

    static Image bmp(String file, byte[] content, Warnings warnings) throws FormatException {
        BmpHeader.check(Region.of(file, content));
        return decode(readers("bmp").get(0), Coding.BMP, file, content, warnings);
    }

    /** The JDK's reader is the quicker; TwelveMonkeys' takes CMYK and the odd files that the JDK's refuses. */
    static Image jpeg(String file, byte[] content, Warnings warnings) throws FormatException {
        // The file, two copies on the way to one without a profile, and the cache of ImageIO.
        Heap.require(file, "a JPEG of " + content.length + " bytes", 4L * content.length);
        JpegSegments jpeg = JpegSegments.withoutProfile(content);
        List<ImageReader> readers = readers("jpeg");
        ImageReader tolerant = readers.get(readers.size() - 1);
        if (jpeg.components() == CMYK_COMPONENTS) {
            return decode(tolerant, Coding.JPEG, file, jpeg.content(), warnings);
        }
        try {
            return decode(readers.get(0), Coding.JPEG, file, jpeg.content(), warnings);
        } catch (FormatException refusal) {
            try {
                return decode(tolerant, Coding.JPEG, file, jpeg.content(), warnings);
            } catch (FormatException second) {
                if (jpeg.rare()) {
                    throw Unsupported.of(
                            file, "header", "this JPEG's coding is not read; use baseline or progressive, of 8 bits");
                }
                refusal.addSuppressed(second);
                throw refusal;
            }
        }
    }

    /** The JDK's own comes first. */
    private static List<ImageReader> readers(String format) {
        List<ImageReader> readers = Lists.newArrayList(ImageIO.getImageReadersByFormatName(format));
        readers.sort(
                Comparator.comparing(reader -> !reader.getClass().getModule().equals(ImageIO.class.getModule())));
        return readers;
    }

    private static Image decode(ImageReader reader, Coding format, String file, byte[] content, Warnings warnings)
            throws FormatException {
        // ImageIO's default stream would copy the file to a cache on disk.
        try (var in = new MemoryCacheImageInputStream(new ByteArrayInputStream(content))) {
            reader.setInput(in, true, true);
            reader.addIIOReadWarningListener((source, warning) -> warnings.warn(file, warning));
            format.checkSize(file, reader.getWidth(0), reader.getHeight(0), content.length);
            BufferedImage picture = reader.read(0);
            Raster raster = picture.getRaster();
            if (picture.getColorModel() instanceof IndexColorModel colors) {
                int[] colorMap = new int[Palette.SIZE];
                colors.getRGBs(colorMap);
                return indexed(raster, colorMap);
            }
            // ImageIO drops a BMP's palette if it is the ramp of greys.
            return format == Coding.BMP && raster.getNumBands() == 1
                    ? indexed(
                            raster,
                            Arrays.stream(Palette.greys().colors())
                                    .map(rgb -> 0xff000000 | rgb)
                                    .toArray())
                    : direct(raster);
        } catch (IOException | RuntimeException e) {
            throw Failures.of(file, "the " + format + " cannot be decoded", e);
        } finally {
            reader.dispose();
        }
    }

    private static Image indexed(Raster raster, int[] colorMap) {
        int[] pixels = raster.getSamples(0, 0, raster.getWidth(), raster.getHeight(), 0, (int[]) null);
        byte[] indices = new byte[pixels.length];
        for (int i = 0; i < pixels.length; i++) {
            indices[i] = (byte) pixels[i];
            pixels[i] = colorMap[pixels[i]];
        }
        return new Image(raster.getWidth(), raster.getHeight(), pixels, indices, Palette.of(colorMap));
    }

    /** Not {@code getRGB}, which takes grey for linear light and turns 128 into 188. */
    private static Image direct(Raster raster) {
        int width = raster.getWidth();
        int bands = raster.getNumBands();
        if (bands == 3 && raster.getTransferType() == DataBuffer.TYPE_BYTE && raster.getNumDataElements() == bands) {
            return ofRgbBytes(raster);
        }
        int channelStep = bands < 3 ? 0 : 1;
        boolean hasAlpha = bands % 2 == 0;
        int[] bits = raster.getSampleModel().getSampleSize();
        int[] argb = new int[width * raster.getHeight()];
        int[] row = new int[width * bands];
        for (int y = 0; y < raster.getHeight(); y++) {
            raster.getPixels(0, y, width, 1, row);
            for (int i = 0; bits[0] != Byte.SIZE && i < row.length; i++) {
                int max = (1 << bits[i % bands]) - 1;
                row[i] = (row[i] * 0xff + max / 2) / max;
            }
            for (int x = 0, at = 0; x < width; x++, at += bands) {
                int alpha = hasAlpha ? row[at + bands - 1] : 0xff;
                argb[y * width + x] =
                        alpha << 24 | row[at] << 16 | row[at + channelStep] << 8 | row[at + 2 * channelStep];
            }
        }
        return new Image(width, raster.getHeight(), argb, null, null);
    }

    /** Most JPEGs. */
    private static Image ofRgbBytes(Raster raster) {
        int width = raster.getWidth();
        int[] argb = new int[width * raster.getHeight()];
        byte[] row = new byte[3 * width];
        for (int y = 0; y < raster.getHeight(); y++) {
            raster.getDataElements(0, y, width, 1, row);
            for (int at = 0, to = y * width; at < row.length; at += 3, to++) {
                argb[to] = 0xff000000 | (row[at] & 0xff) << 16 | (row[at + 1] & 0xff) << 8 | (row[at + 2] & 0xff);
            }
        }
        return new Image(width, raster.getHeight(), argb, null, null);
    }
}
