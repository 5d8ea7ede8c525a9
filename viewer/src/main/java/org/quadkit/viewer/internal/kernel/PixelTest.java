package org.quadkit.viewer.internal.kernel;

import org.quadkit.converters.internal.scene.AlphaTest;

/**
 * Which pixels a stage draws. The last two are masks of all bits or none.
 *
 * @param anywhere whether also where no earlier stage wrote depth
 * @param writes whether the pixels drawn write depth
 */
public record PixelTest(int leastAlpha, int mostAlpha, int anywhere, int writes) {
    public static PixelTest of(AlphaTest test, boolean onlyWhereWritten, boolean writesDepth) {
        return new PixelTest(test.least(), test.most(), onlyWhereWritten ? 0 : -1, writesDepth ? -1 : 0);
    }
}
