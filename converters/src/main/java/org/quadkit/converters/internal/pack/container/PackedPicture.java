package org.quadkit.converters.internal.pack.container;

import com.google.common.collect.ImmutableMap;
import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.zip.DataFormatException;
import java.util.zip.Inflater;
import org.quadkit.formats.FormatException;

/**
 * One of the pack's PNGs: 8 bits a channel, not interlaced, and of a size that is known beforehand. ImageIO would
 * allocate whatever a header claims, and is slower by the copies that it makes.
 */
public final class PackedPicture {
    private static final int SIGNATURE_BYTES = 8;
    private static final int IHDR = 0x49484452;
    private static final int PLTE = 0x504c5445;
    private static final int IDAT = 0x49444154;
    private static final int CHUNK_OVERHEAD = 12;
    private static final int HEADER_BYTES = 13;
    private static final ImmutableMap<Integer, Integer> CHANNELS_BY_TYPE = ImmutableMap.of(3, 1, 2, 3, 6, 4);
    private static final int PALETTE_SIZE = 256;

    private final String file;
    private final byte[] content;

    PackedPicture(String file, byte[] content) {
        this.file = file;
        this.content = content;
    }

    public int[] palette() throws FormatException {
        List<ByteBuffer> chunks = chunks(PLTE);
        require(chunks.size() == 1 && chunks.get(0).remaining() == 3 * PALETTE_SIZE, "it has not 256 colours");
        ByteBuffer colors = chunks.get(0);
        return IntStream.range(0, PALETTE_SIZE)
                .map(i -> (colors.get(3 * i) & 0xff) << 16 | (colors.getShort(3 * i + 1) & 0xffff))
                .toArray();
    }

    public byte[] indices(int width, int height) throws FormatException {
        require(channels(width, height) == 1, "it is not indexed");
        return samples(width, height, 1);
    }

    /** Of a true-colour picture. */
    public boolean hasAlpha(int width, int height) throws FormatException {
        int channels = channels(width, height);
        require(channels > 1, "it is not in true colour");
        return channels == 4;
    }

    public int[] argb(int width, int height) throws FormatException {
        int channels = hasAlpha(width, height) ? 4 : 3;
        byte[] samples = samples(width, height, channels);
        int[] argb = new int[width * height];
        for (int i = 0, at = 0; i < argb.length; i++, at += channels) {
            int alpha = channels == 4 ? samples[at + 3] : 0xff;
            argb[i] =
                    alpha << 24 | (samples[at] & 0xff) << 16 | (samples[at + 1] & 0xff) << 8 | (samples[at + 2] & 0xff);
        }
        return argb;
    }

    private int channels(int width, int height) throws FormatException {
        List<ByteBuffer> headers = chunks(IHDR);
        require(headers.size() == 1 && headers.get(0).remaining() == HEADER_BYTES, "it has no PNG header");
        ByteBuffer header = headers.get(0);
        require(header.getInt(0) == width && header.getInt(4) == height, "it is not " + width + "x" + height);
        int channels = CHANNELS_BY_TYPE.getOrDefault((int) header.get(9), 0);
        require(channels > 0 && header.get(8) == Byte.SIZE && header.get(12) == 0, "no pack has this kind of PNG");
        return channels;
    }

    private byte[] samples(int width, int height, int channels) throws FormatException {
        var compressed = new ByteArrayOutputStream(content.length);
        chunks(IDAT).forEach(chunk -> compressed.write(content, chunk.arrayOffset(), chunk.remaining()));
        int stride = width * channels;
        byte[] samples = new byte[stride * height];
        var inflater = new Inflater();
        try {
            inflater.setInput(compressed.toByteArray());
            byte[] filter = new byte[1];
            for (int start = 0; start < samples.length; start += stride) {
                require(
                        inflater.inflate(filter) == 1 && inflater.inflate(samples, start, stride) == stride,
                        "its pixels end too soon");
                unfilter(filter[0], samples, start, stride, channels);
            }
        } catch (DataFormatException e) {
            throw new FormatException(file, "its pixels cannot be unpacked (damaged)");
        } finally {
            inflater.end();
        }
        return samples;
    }

    private void unfilter(int filter, byte[] samples, int start, int stride, int channels) throws FormatException {
        require(filter == 0 || filter == 1, "a row's filter is neither None nor Sub");
        if (filter == 1) {
            for (int at = start + channels; at < start + stride; at++) {
                samples[at] += samples[at - channels];
            }
        }
    }

    private List<ByteBuffer> chunks(int type) throws FormatException {
        List<ByteBuffer> found = new ArrayList<>();
        ByteBuffer png = ByteBuffer.wrap(content);
        int at = SIGNATURE_BYTES;
        while (at + CHUNK_OVERHEAD <= content.length) {
            int length = png.getInt(at);
            require(length >= 0 && length <= content.length - at - CHUNK_OVERHEAD, "a chunk ends past the file");
            if (png.getInt(at + 4) == type) {
                found.add(png.slice(at + 8, length));
            }
            at += CHUNK_OVERHEAD + length;
        }
        return found;
    }

    private void require(boolean condition, String cause) throws FormatException {
        if (!condition) {
            throw new FormatException(file, cause + " (damaged)");
        }
    }
}
