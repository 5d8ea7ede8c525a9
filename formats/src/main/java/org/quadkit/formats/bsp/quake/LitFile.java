package org.quadkit.formats.bsp.quake;

import java.nio.ByteBuffer;
import org.quadkit.formats.FormatException;
import org.quadkit.formats.bsp.LightSamples;
import org.quadkit.formats.internal.Region;
import org.quadkit.formats.internal.Unsupported;

/** A {@code .lit} file: a map's light in colour, sample for sample. */
public final class LitFile {
    static final int RGB_BYTES = 3;
    static final int HDR_BYTES = 4;

    private static final int HEADER_BYTES = 8;
    private static final int RGB_VERSION = 1;
    private static final int HDR_VERSION = 0x10001;
    private static final int MANTISSA_BITS = 9;
    /** The exponent's bias of 15 and the mantissa's 9 bits, less 7 because 1.0 is the byte 128. */
    private static final int EXPONENT_OFFSET = 17;

    private LitFile() {}

    /**
     * Reads the light of a map that has {@code sampleCount} samples. HDR light is clamped to bytes.
     *
     * @throws FormatException if it is no such file, or was made for another compile of the map
     */
    public static LightSamples read(String file, byte[] content, int sampleCount) throws FormatException {
        Region whole = Region.of(file, content);
        ByteBuffer header = whole.part("header", 0, HEADER_BYTES).buffer();
        if (!Region.name(header, 4).equals("QLIT")) {
            throw whole.error(0, "does not begin with QLIT");
        }
        int version = header.getInt();
        if (version != RGB_VERSION && version != HDR_VERSION) {
            throw Unsupported.of(file, "header", "version " + version + " is not known");
        }
        long needed = HEADER_BYTES + (long) sampleCount * (version == RGB_VERSION ? RGB_BYTES : HDR_BYTES);
        if (content.length != needed) {
            throw new FormatException(
                    file, "is stale: it has " + content.length + " bytes where the map needs " + needed);
        }
        ByteBuffer samples = whole.buffer().position(HEADER_BYTES);
        return version == RGB_VERSION ? LightSamples.ofRgb(samples) : fromSharedExponent(samples);
    }

    /** Decodes E5BGR9: three mantissas from red upward, and one exponent above them. */
    static LightSamples fromSharedExponent(ByteBuffer from) {
        ByteBuffer rgb = ByteBuffer.allocate(from.remaining() / HDR_BYTES * RGB_BYTES);
        while (rgb.hasRemaining()) {
            int packed = from.getInt();
            int exponent = (packed >>> (3 * MANTISSA_BITS)) - EXPONENT_OFFSET;
            for (int channel = 0; channel < 3; channel++) {
                float mantissa = (packed >> (channel * MANTISSA_BITS)) & ((1 << MANTISSA_BITS) - 1);
                rgb.put((byte) Math.min(255, Math.round(Math.scalb(mantissa, exponent))));
            }
        }
        return LightSamples.ofRgb(rgb.flip());
    }
}
