package org.quadkit.viewer.internal.shade;

import org.quadkit.converters.internal.color.Argb;
import org.quadkit.converters.internal.color.MipLayout;
import org.quadkit.converters.internal.color.TrueTexture;
import org.quadkit.viewer.internal.kernel.Interpolant;

/** Bilinear filtering of a true-colour texture. */
final class Bilinear {
    private Bilinear() {}

    /** Each pixel's colour at its mip level; s and t are linear in p and q. */
    static void sample(
            int count,
            float[] p,
            float[] q,
            Interpolant s,
            Interpolant t,
            TrueTexture texture,
            int[] levels,
            int[] out) {
        MipLayout layout = texture.layout();
        boolean tiles = layout.tiles();
        int span = layout.span();
        int[] argb = texture.argb();
        for (int i = 0; i < count; i++) {
            int level = levels[i];
            int width = layout.width(level);
            int height = layout.height(level);
            int x = position(s.at(p[i], q[i]), width, tiles);
            int y = position(t.at(p[i], q[i]), height, tiles);
            int left = before(x, width, tiles);
            int right = after(x, width, tiles);
            int start = span - (span >> (2 * level));
            int above = start + before(y, height, tiles) * width;
            int below = start + after(y, height, tiles) * width;
            out[i] = Argb.lerp(
                    Argb.lerp(argb[above + left], argb[above + right], x & 0xff),
                    Argb.lerp(argb[below + left], argb[below + right], x & 0xff),
                    y & 0xff);
        }
    }

    /** In 256ths of a texel from the centre of the first. */
    private static int position(float coordinate, int size, boolean tiles) {
        long fixed = (long) (coordinate * 65536);
        long fraction = tiles ? fixed & 0xffff : Math.max(0, Math.min(0xffff, fixed));
        return (int) ((fraction * size) >> 8) - 128;
    }

    private static int before(int position, int size, boolean tiles) {
        return position >= 0 ? position >> 8 : tiles ? size - 1 : 0;
    }

    private static int after(int position, int size, boolean tiles) {
        int texel = (position >> 8) + 1;
        return texel < size ? texel : tiles ? 0 : size - 1;
    }
}
