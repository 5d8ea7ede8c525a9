package org.quadkit.viewer.internal.kernel;

import org.quadkit.converters.internal.scene.AlphaTest;

/**
 * A stage's alpha test and depth state. The last two components are masks, with all bits set or none.
 *
 * @param anywhere whether it also draws where no earlier stage wrote depth, as it does without {@code depthFunc equal}
 * @param writes whether the pixels drawn write depth
 */
public record PixelTest(int minAlpha, int maxAlpha, int anywhere, int writes) {
    public static PixelTest of(AlphaTest test, boolean onlyWhereWritten, boolean writesDepth) {
        return new PixelTest(test.least(), test.most(), onlyWhereWritten ? 0 : -1, writesDepth ? -1 : 0);
    }
}
