package org.quadkit.converters.internal.importer.bsp;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;

/** Alpha bleeding: gives the transparent texels of a tiling picture the mean colour of their neighbours, ring by ring from the edge inward. */
final class AlphaBleed {
    private final int width;
    private final int height;
    private final int[] argb;
    private final BitSet colored = new BitSet();

    /** {@link #run} changes {@code argb}. */
    AlphaBleed(int width, int height, int[] argb) {
        this.width = width;
        this.height = height;
        this.argb = argb;
    }

    void run() {
        int[] ring =
                IntStream.range(0, argb.length).filter(i -> argb[i] >>> 24 != 0).toArray();
        Arrays.stream(ring).forEach(colored::set);
        BitSet reached = (BitSet) colored.clone();
        while (ring.length > 0) {
            IntStream.Builder next = IntStream.builder();
            for (int texel : ring) {
                for (int way = 0; way < 9; way++) {
                    int hole = neighbor(texel, way);
                    if (!reached.get(hole)) {
                        reached.set(hole);
                        argb[hole] = meanAround(hole);
                        next.add(hole);
                    }
                }
            }
            ring = next.build().toArray();
            Arrays.stream(ring).forEach(colored::set);
        }
    }

    private int meanAround(int hole) {
        int red = 0;
        int green = 0;
        int blue = 0;
        int count = 0;
        for (int way = 0; way < 9; way++) {
            int texel = neighbor(hole, way);
            if (colored.get(texel)) {
                red += (argb[texel] >> 16) & 0xff;
                green += (argb[texel] >> 8) & 0xff;
                blue += argb[texel] & 0xff;
                count++;
            }
        }
        return (red / count) << 16 | (green / count) << 8 | (blue / count);
    }

    /** One of the 3x3 texels about {@code texel}. */
    private int neighbor(int texel, int way) {
        return Math.floorMod(texel / width + way / 3 - 1, height) * width + Math.floorMod(texel + way % 3 - 1, width);
    }
}
