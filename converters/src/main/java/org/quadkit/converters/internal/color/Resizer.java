package org.quadkit.converters.internal.color;

import java.util.IntSummaryStatistics;
import java.util.stream.IntStream;
import org.quadkit.converters.internal.scene.Texture;

/** Bilinear scaling, good for any enlargement and for reductions down to a half. */
public final class Resizer {
    /** A picture that is stretched to fit others must not take much more memory than it did. */
    private static final int LARGEST_STRETCHED_SIDE = 2048;

    private Resizer() {}

    /**
     * The common side for pictures that must be equal squares: the longest of theirs, unless that would stretch the
     * shortest past the limit.
     */
    public static int commonSide(IntStream sides) {
        IntSummaryStatistics range = sides.summaryStatistics();
        return Math.min(range.getMax(), Math.max(range.getMin(), LARGEST_STRETCHED_SIDE));
    }

    public static Texture resize(Texture source, int width, int height) {
        if (width == source.width() && height == source.height()) {
            return source;
        }
        int[] argb = new int[width * height];
        for (int y = 0; y < height; y++) {
            for (int x = 0; x < width; x++) {
                argb[y * width + x] = sample(
                        source,
                        sourceCoordinate(x, width, source.width()),
                        sourceCoordinate(y, height, source.height()));
            }
        }
        return new Texture(source.name(), width, height, argb, null, source.tiles(), source.mipmapped());
    }

    private static double sourceCoordinate(int index, int side, int sourceSide) {
        return Math.max(0, Math.min(sourceSide - 1, (index + 0.5) * sourceSide / side - 0.5));
    }

    private static int sample(Texture source, double x, double y) {
        int[] texels = source.argb();
        int upper = ((int) y) * source.width();
        int lower = (int) Math.ceil(y) * source.width();
        int left = (int) x;
        int right = (int) Math.ceil(x);
        return mix(
                mix(texels[upper + left], texels[upper + right], x - left),
                mix(texels[lower + left], texels[lower + right], x - left),
                y - (int) y);
    }

    private static int mix(int from, int to, double weight) {
        int mixed = 0;
        for (int shift = 0; shift < Integer.SIZE; shift += Byte.SIZE) {
            mixed |= (int) Math.round((from >>> shift & 0xff) * (1 - weight) + (to >>> shift & 0xff) * weight) << shift;
        }
        return mixed;
    }
}
