package org.quadkit.formats.image;

import java.io.ByteArrayOutputStream;
import java.util.Set;

/**
 * A JPEG without its colour profile, which ImageIO would apply and the engines do not.
 *
 * @param components 1 for grey, 3 for colour, 4 for CMYK; 0 if the header does not say
 * @param rare whether it is lossless, hierarchical, arithmetic-coded or of 12 bits
 */
record JpegSegments(byte[] content, int components, boolean rare) {
    private static final int MARKER_PREFIX = 0xff;
    private static final int ICC_PROFILE = 0xe2;
    private static final int START_OF_SCAN = 0xda;
    private static final int BASELINE_FRAME = 0xc0;
    private static final int PROGRESSIVE_FRAME = 0xc2;
    private static final int COMPONENTS_IN_FRAME = 9;
    private static final Set<Integer> RARE_FRAMES = Set.of(0xc3, 0xc5, 0xc6, 0xc7, 0xc9, 0xca, 0xcb, 0xcd, 0xce, 0xcf);

    static JpegSegments withoutProfile(byte[] jpeg) {
        var kept = new ByteArrayOutputStream(jpeg.length);
        kept.write(jpeg, 0, 2);
        int components = 0;
        boolean rare = false;
        int at = 2;
        while (at + 4 <= jpeg.length && (jpeg[at] & 0xff) == MARKER_PREFIX) {
            int marker = jpeg[at + 1] & 0xff;
            // A marker may be preceded by any number of 0xff fill bytes.
            int length = marker == MARKER_PREFIX ? 1 : 2 + ((jpeg[at + 2] & 0xff) << 8 | (jpeg[at + 3] & 0xff));
            if (marker == START_OF_SCAN || length > jpeg.length - at) {
                break;
            }
            if (marker >= BASELINE_FRAME && marker <= PROGRESSIVE_FRAME && length > COMPONENTS_IN_FRAME) {
                components = jpeg[at + COMPONENTS_IN_FRAME];
            }
            if (length > COMPONENTS_IN_FRAME) {
                rare |= RARE_FRAMES.contains(marker)
                        || (marker >= BASELINE_FRAME && marker <= PROGRESSIVE_FRAME && jpeg[at + 4] == 12);
            }
            if (marker != ICC_PROFILE) {
                kept.write(jpeg, at, length);
            }
            at += length;
        }
        kept.write(jpeg, at, jpeg.length - at);
        return new JpegSegments(kept.toByteArray(), components, rare);
    }
}
