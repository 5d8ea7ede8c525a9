package org.quadkit.viewer.internal.frame;

import java.util.stream.IntStream;
import org.quadkit.viewer.internal.shade.RenderTarget;

/** Nearest-neighbour scaling between targets of one pixel format. With no filter, palette indices stay valid. */
final class NearestScaler {
    private NearestScaler() {}

    static void copy(RenderTarget from, RenderTarget to) {
        int width = to.width();
        Object source = from.isIndexed() ? from.indices() : from.rgb();
        Object copy = to.isIndexed() ? to.indices() : to.rgb();
        int[] columns =
                IntStream.range(0, width).map(x -> x * from.width() / width).toArray();
        int lastStart = -1;
        for (int y = 0; y < to.height(); y++) {
            int start = y * from.height() / to.height() * from.width();
            int row = y * width;
            if (from.width() == width) {
                System.arraycopy(source, start, copy, row, width);
            } else if (start == lastStart) {
                System.arraycopy(copy, row - width, copy, row, width);
            } else if (to.isIndexed()) {
                for (int x = 0; x < width; x++) {
                    to.indices()[row + x] = from.indices()[start + columns[x]];
                }
            } else {
                for (int x = 0; x < width; x++) {
                    to.rgb()[row + x] = from.rgb()[start + columns[x]];
                }
            }
            lastStart = start;
        }
    }
}
