package org.quadkit.formats.bsp;

import java.nio.ByteBuffer;
import java.util.Arrays;

/** A map's light lump: all its lightmap samples, one byte per channel. 128 leaves a texture unchanged. */
public final class LightSamples {
    private final int channels;
    private final byte[] bytes;

    private LightSamples(int channels, ByteBuffer from) {
        this.channels = channels;
        this.bytes = new byte[from.remaining()];
        from.get(from.position(), bytes);
    }

    /** A copy of what remains in {@code bytes}, a byte a sample. */
    public static LightSamples ofGrey(ByteBuffer bytes) {
        return new LightSamples(1, bytes);
    }

    /** A copy of what remains in {@code bytes}: red, green and blue for each sample. */
    public static LightSamples ofRgb(ByteBuffer bytes) {
        return new LightSamples(3, bytes);
    }

    /** 1 for grey, 3 for red, green and blue. */
    public int channels() {
        return channels;
    }

    /** The number of samples. */
    public int count() {
        return bytes.length / channels;
    }

    /** A copy of all the samples, with the channels of each together. */
    public byte[] bytes() {
        return bytes.clone();
    }

    /** A face's samples by style, then row, then column, then channel. */
    public byte[] samplesOf(LightLayout layout) {
        int start = layout.offsetInBytes()
                ? layout.offset() / 3 * channels + layout.offset() % 3 * (channels / 3)
                : layout.offset() * channels;
        return Arrays.copyOfRange(bytes, start, start + layout.sampleCount() * channels);
    }

    /** The mean of the channels. */
    public LightSamples toGrey() {
        byte[] grey = new byte[count()];
        for (int i = 0; i < grey.length; i++) {
            int sum = 0;
            for (int channel = 0; channel < channels; channel++) {
                sum += Byte.toUnsignedInt(bytes[i * channels + channel]);
            }
            grey[i] = (byte) ((sum + channels / 2) / channels);
        }
        return ofGrey(ByteBuffer.wrap(grey));
    }
}
