package org.quadkit.viewer.internal.shade;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.quadkit.converters.internal.color.Argb;
import org.quadkit.converters.internal.color.TrueTexture;
import org.quadkit.converters.internal.color.lightcache.LightCache;
import org.quadkit.converters.internal.color.lightcache.Lixels;
import org.quadkit.viewer.internal.kernel.Fragments;
import org.quadkit.viewer.internal.kernel.Kernels;

/**
 * Surfaces with their light multiplied in, texel by texel, as in Quake's surface cache. It is a ring of blocks: when it
 * is full, the oldest block is written over. Each thread has its own, so none waits for another.
 */
final class SurfaceCache {
    /** In texels, for all threads together: 96 MiB. */
    private static final int BUDGET = 24 << 20;

    private static final int BLOCK = 2 * TexelRegion.MAX_SIZE;
    private static final int MIN_BLOCKS = 2;

    private final int[][] blocks;
    private Entry[] byShape = {};

    /** Counts through all laps of the ring. */
    private long currentBlock;

    private int used;

    private final int[] texelRow = new int[Fragments.LENGTH];
    private final int[] lightRow = new int[Fragments.LENGTH];
    private int[] lightAbove = new int[Fragments.LENGTH];
    private int[] lightBelow = new int[Fragments.LENGTH];

    /** Where a surface lies, and what it was made of. */
    static final class Entry {
        int[] block = {};
        int start;

        private long blockNumber = Long.MIN_VALUE / 2;
        private int size;
        private @Nullable TrueTexture texture;
        private int @Nullable [] styleValues;
    }

    SurfaceCache(int threads) {
        int budget = (int) Math.min(BUDGET, Runtime.getRuntime().maxMemory() / 8 / Integer.BYTES);
        blocks = new int[Math.max(MIN_BLOCKS, budget / BLOCK / threads)][0];
    }

    /** The context's polygon's surface. It is valid until the next call. */
    @SuppressWarnings("ReferenceEquality") // Both are made once, and kept while they hold.
    Entry find(ShadeContext context, TexelRegion region, TrueTexture texture, int gain) {
        Entry entry = entry(context.polygon().shape.id());
        LightCache.Baked light = context.light().samples(context);
        boolean hasRoom = currentBlock - entry.blockNumber < blocks.length && entry.size >= region.size();
        if (!hasRoom) {
            allocate(entry, region.size());
        }
        if (!hasRoom || entry.texture != texture || entry.styleValues != light.values()) {
            entry.texture = texture;
            entry.styleValues = light.values();
            build(context.kernels, region, texture, light.lixels(), gain, entry);
        }
        return entry;
    }

    private Entry entry(int shape) {
        if (shape >= byShape.length) {
            byShape = Arrays.copyOf(byShape, Math.max(shape + 1, 2 * byShape.length));
        }
        if (byShape[shape] == null) {
            byShape[shape] = new Entry();
        }
        return byShape[shape];
    }

    private void allocate(Entry entry, int size) {
        // The last vector of a surface runs past its end.
        int padded = size + Fragments.PADDING;
        if (used + padded > BLOCK) {
            currentBlock++;
            used = 0;
        }
        int slot = (int) (currentBlock % blocks.length);
        if (blocks[slot].length == 0) {
            blocks[slot] = new int[BLOCK];
        }
        entry.block = blocks[slot];
        entry.blockNumber = currentBlock;
        entry.start = used;
        entry.size = size;
        used += padded;
    }

    private void build(
            Kernels kernels, TexelRegion region, TrueTexture texture, Lixels samples, int gain, Entry entry) {
        int lastLine = (region.isTransposed() ? samples.width() : samples.height()) - 1;
        int lineAbove = -2;
        for (int y = 0; y < region.height(); y++) {
            int position = fixed(region.down().start() + y * region.down().step(), lastLine);
            int line = position >> 8;
            if (line != lineAbove) {
                int[] earlier = lightAbove;
                lightAbove = lightBelow;
                lightBelow = earlier;
                if (line != lineAbove + 1) {
                    stretch(region, samples, line, lightAbove);
                }
                stretch(region, samples, Math.min(lastLine, line + 1), lightBelow);
                lineAbove = line;
            }
            kernels.lerp(region.width(), lightAbove, lightBelow, position & 0xff, lightRow);
            repeat(texture, region.left(), region.top() + y, region.width());
            kernels.light(region.width(), texelRow, lightRow, gain, entry.block, entry.start + y * region.width());
        }
    }

    /** Interpolates one line of samples to a colour for each column. */
    private static void stretch(TexelRegion region, Lixels samples, int line, int[] out) {
        int stride = region.isTransposed() ? samples.width() : 1;
        int first = region.isTransposed() ? line : line * samples.width();
        int last = (region.isTransposed() ? samples.height() : samples.width()) - 1;
        int[] argb = samples.argb();
        int start = (int) (region.across().start() * 65536);
        int step = (int) (region.across().step() * 65536);
        for (int x = 0; x < region.width(); x++) {
            int position = Math.max(0, Math.min(last << 8, (start + x * step) >> 8));
            int before = position >> 8;
            out[x] = Argb.lerp(
                    argb[first + before * stride], argb[first + Math.min(last, before + 1) * stride], position & 0xff);
        }
    }

    private void repeat(TrueTexture texture, int left, int y, int count) {
        int width = texture.layout().width();
        int row = Math.floorMod(y, texture.layout().height()) * width;
        for (int x = 0, from = Math.floorMod(left, width); x < count; x += width - from, from = 0) {
            System.arraycopy(texture.argb(), row + from, texelRow, x, Math.min(width - from, count - x));
        }
    }

    /** In 256ths, from 0 to {@code last}. */
    private static int fixed(double sample, int last) {
        return Math.max(0, Math.min(last << 8, (int) (256 * sample)));
    }
}
