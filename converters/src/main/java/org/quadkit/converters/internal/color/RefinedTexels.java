package org.quadkit.converters.internal.color;

/**
 * The {@code refined} quantizer. Each texel starts from the Quadricolor that error diffusion gives a flat area of its
 * colour, and a {@link SubcolorRefiner} improves that. The result depends on the colour alone, so the search runs once
 * a colour, not once a texel. Safe to share between threads.
 */
final class RefinedTexels {
    private static final int UNKNOWN = 0;

    /** Quadricolors are stored XORed with this, which no sorted one equals, so that none is stored as {@link #UNKNOWN}. */
    private static final int MASK = 0x00010001;

    /** Colours that differ only in their lowest bits share a Quadricolor. */
    private static final int BITS = 7;

    private static final int TOP = (1 << BITS) - 1;

    private final ColorMatcher matcher;
    /** Stored as in {@link InversePalette}. */
    private final int[] cache = new int[1 << (3 * BITS)];

    RefinedTexels(ColorMatcher matcher) {
        this.matcher = matcher;
    }

    int[] quantize(Bitmap bitmap) {
        int[] argb = bitmap.argb();
        int[] texels = new int[argb.length];
        for (int i = 0; i < argb.length; i++) {
            int cell =
                    ((argb[i] >> 3) & (TOP << (2 * BITS))) | ((argb[i] >> 2) & (TOP << BITS)) | ((argb[i] >> 1) & TOP);
            int stored = cache[cell];
            texels[i] = (stored != UNKNOWN ? stored : fill(cell)) ^ MASK;
        }
        return texels;
    }

    private int fill(int cell) {
        int quadricolor = SubcolorRefiner.forThisThread()
                .refine(
                        matcher,
                        linear(cell >> (2 * BITS)),
                        linear((cell >> BITS) & TOP),
                        linear(cell & TOP),
                        SubcolorRefiner.Purpose.TEXEL);
        cache[cell] = quadricolor ^ MASK;
        return cache[cell];
    }

    /** The middle of a cell, except that black and white stay so. */
    private static int linear(int step) {
        return Srgb.toLinear(step == 0 ? 0 : step == TOP ? 255 : 2 * step + 0.5f);
    }
}
