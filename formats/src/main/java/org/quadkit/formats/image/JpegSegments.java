package org.quadkit.formats.image;

import java.io.ByteArrayOutputStream;

/**
 * A JPEG without its colour profile, which ImageIO would apply and the engines do not.
 *
 * @param components 1 for grey, 3 for colour, 4 for CMYK; 0 if the header does not say
 */
record JpegSegments(byte[] content, int components) {
    private static final int MARK = 0xff;
    private static final int PROFILE = 0xe2;
    private static final int START_OF_SCAN = 0xda;
    private static final int BASELINE_FRAME = 0xc0;
    private static final int PROGRESSIVE_FRAME = 0xc2;
    private static final int COMPONENTS_IN_FRAME = 9;

    static JpegSegments withoutProfile(byte[] jpeg) {
        var kept = new ByteArrayOutputStream(jpeg.length);
        kept.write(jpeg, 0, 2);
        int components = 0;
        int at = 2;
        while (at + 4 <= jpeg.length && (jpeg[at] & 0xff) == MARK) {
            int marker = jpeg[at + 1] & 0xff;
            // A marker may be padded with any number of marks.
            int length = marker == MARK ? 1 : 2 + ((jpeg[at + 2] & 0xff) << 8 | (jpeg[at + 3] & 0xff));
            if (marker == START_OF_SCAN || length > jpeg.length - at) {
                break;
            }
            if (marker >= BASELINE_FRAME && marker <= PROGRESSIVE_FRAME && length > COMPONENTS_IN_FRAME) {
                components = jpeg[at + COMPONENTS_IN_FRAME];
            }
            if (marker != PROFILE) {
                kept.write(jpeg, at, length);
            }
            at += length;
        }
        kept.write(jpeg, at, jpeg.length - at);
        return new JpegSegments(kept.toByteArray(), components);
    }
}
