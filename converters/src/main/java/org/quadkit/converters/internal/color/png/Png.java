package org.quadkit.converters.internal.color.png;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Optional;
import java.util.zip.CRC32;
import java.util.zip.Deflater;
import java.util.zip.DeflaterOutputStream;

/** Writes PNG files. ImageIO's writer is no use here: it turns a palette of greys into a picture without indices. */
public final class Png {
    private static final byte[] SIGNATURE = {(byte) 0x89, 'P', 'N', 'G', '\r', '\n', 0x1a, '\n'};
    private static final int TRUE_COLOR = 2;
    private static final int INDEXED = 3;
    private static final int TRUE_COLOR_WITH_ALPHA = 6;
    private static final int FILTER_NONE = 0;
    private static final int FILTER_SUB = 1;
    private static final int BUFFER_SIZE = 1 << 13;

    /** On dithered indices the usual level takes nearly three times as long, to save 3%. */
    private static final int INDEXED_LEVEL = 4;

    /** Length, type and checksum. */
    private static final int CHUNK_OVERHEAD = 12;

    private final int width;
    private final int height;
    private final int colorType;
    private final ByteArrayOutputStream chunks = new ByteArrayOutputStream();
    private final RowWriter rows;
    private int level = Deflater.DEFAULT_COMPRESSION;

    /** Writes a row's filter type and bytes. */
    private interface RowWriter {
        void write(int y, OutputStream out) throws IOException;
    }

    private Png(int width, int height, int colorType, RowWriter rows) {
        this.width = width;
        this.height = height;
        this.colorType = colorType;
        this.rows = rows;
    }

    /** An 8-bit picture; {@code transparent} is an index or -1. */
    public static Png indexed(int width, int height, byte[] indices, int[] rgb, int transparent) {
        Png png = new Png(width, height, INDEXED, (y, out) -> {
            out.write(FILTER_NONE);
            out.write(indices, y * width, width);
        });
        png.level = INDEXED_LEVEL;
        ByteBuffer palette = ByteBuffer.allocate(3 * rgb.length);
        for (int color : rgb) {
            palette.put((byte) (color >> 16)).putShort((short) color);
        }
        png.chunks.writeBytes(chunk("PLTE", palette.array()));
        if (transparent >= 0) {
            byte[] alphas = new byte[transparent + 1];
            Arrays.fill(alphas, 0, transparent, (byte) 0xff);
            png.chunks.writeBytes(chunk("tRNS", alphas));
        }
        return png;
    }

    /** A true-colour picture, with or without the pixels' alpha. */
    public static Png trueColor(int width, int height, int[] argb, boolean withAlpha) {
        int channels = withAlpha ? 4 : 3;
        return new Png(width, height, withAlpha ? TRUE_COLOR_WITH_ALPHA : TRUE_COLOR, (y, out) -> {
            byte[] row = new byte[1 + channels * width];
            row[0] = FILTER_SUB;
            int left = 0;
            for (int x = 0; x < width; x++) {
                int rgba = Integer.rotateLeft(argb[y * width + x], 8);
                for (int channel = 0; channel < channels; channel++) {
                    int shift = 24 - 8 * channel;
                    row[1 + channels * x + channel] = (byte) ((rgba >> shift) - (left >> shift));
                }
                left = rgba;
            }
            out.write(row);
        });
    }

    /** Adds a text chunk, in ISO 8859-1. */
    public Png withText(String keyword, String text) {
        chunks.writeBytes(chunk("tEXt", (keyword + '\0' + text).getBytes(ISO_8859_1)));
        return this;
    }

    /** The text of a file's first chunk with that keyword. */
    public static Optional<String> text(byte[] png, String keyword) {
        ByteBuffer chunks = ByteBuffer.wrap(png);
        String start = "tEXt" + keyword + '\0';
        for (long at = SIGNATURE.length; at + CHUNK_OVERHEAD + keyword.length() < png.length; ) {
            long length = Integer.toUnsignedLong(chunks.getInt((int) at));
            if (at + CHUNK_OVERHEAD + length <= png.length
                    && length > keyword.length()
                    && new String(png, (int) at + 4, start.length(), ISO_8859_1).equals(start)) {
                return Optional.of(new String(
                        png, (int) at + 4 + start.length(), (int) length - keyword.length() - 1, ISO_8859_1));
            }
            at += CHUNK_OVERHEAD + length;
        }
        return Optional.empty();
    }

    /** Gives up some size for speed. */
    public Png quickly() {
        level = Deflater.BEST_SPEED;
        return this;
    }

    /** Leaves {@code out} open. */
    public void write(OutputStream out) throws IOException {
        var compressed = new ByteArrayOutputStream();
        var deflater = new Deflater(level);
        try (var deflating = new DeflaterOutputStream(compressed, deflater, BUFFER_SIZE)) {
            for (int y = 0; y < height; y++) {
                rows.write(y, deflating);
            }
        } finally {
            deflater.end();
        }
        byte[] header = ByteBuffer.allocate(13)
                .putInt(width)
                .putInt(height)
                .put((byte) Byte.SIZE)
                .put((byte) colorType)
                .array();
        out.write(SIGNATURE);
        out.write(chunk("IHDR", header));
        chunks.writeTo(out);
        out.write(chunk("IDAT", compressed.toByteArray()));
        out.write(chunk("IEND", new byte[0]));
    }

    private static byte[] chunk(String type, byte[] data) {
        ByteBuffer chunk = ByteBuffer.allocate(CHUNK_OVERHEAD + data.length)
                .putInt(data.length)
                .put(type.getBytes(ISO_8859_1))
                .put(data);
        var checksum = new CRC32();
        checksum.update(chunk.array(), 4, 4 + data.length);
        return chunk.putInt((int) checksum.getValue()).array();
    }
}
