package org.quadkit.viewer.internal.kernel;

import org.quadkit.converters.internal.color.MipLayout;

/** How the bits of a squared footprint become a mip level: {@code (bits - zeroBits + dither) >> 24}, clamped. */
public final class MipBias {
    int ditherMask;
    int zeroBits;
    int last;

    /** With {@code dithers} a level is one of the two nearest, else the nearest. */
    public void set(MipLayout layout, boolean dithers) {
        last = layout.levels() - 1;
        ditherMask = dithers ? 15 << DitherMatrix.MIP : 0;
        zeroBits = Float.floatToRawIntBits(1) - (dithers ? 1 << (DitherMatrix.MIP - 1) : 8 << DitherMatrix.MIP);
    }
}
