package org.quadkit.viewer.internal.kernel;

import org.quadkit.converters.internal.color.MipLayout;

/**
 * Turns a squared texel footprint into a mip level, using its float bits as a fast log2: {@code (bits - zeroBits +
 * dither) >> 24}, clamped.
 */
public final class MipBias {
    int ditherMask;
    int zeroBits;
    int last;

    /** With {@code dithers}, dithers between the two nearest levels (trilinear filtering); else picks the nearest. */
    public void set(MipLayout layout, boolean dithers) {
        last = layout.levels() - 1;
        ditherMask = dithers ? 15 << DitherMatrix.MIP : 0;
        zeroBits = Float.floatToRawIntBits(1) - (dithers ? 1 << (DitherMatrix.MIP - 1) : 8 << DitherMatrix.MIP);
    }
}
