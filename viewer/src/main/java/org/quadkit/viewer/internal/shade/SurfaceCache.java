package org.quadkit.viewer.internal.shade;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.quadkit.converters.internal.color.Quadricolor;
import org.quadkit.converters.internal.color.TrueTexture;
import org.quadkit.converters.internal.color.lightcache.LightCache;
import org.quadkit.viewer.internal.kernel.Fragments;
import org.quadkit.viewer.internal.kernel.Kernels;

/**
 * Surfaces with their light multiplied in, texel by texel, as in Quake's surface cache: in true colour, or as
 * Quadricolors. It is a ring of blocks, and when it is full the oldest is written over. Each thread has its own, so none
 * waits for another.
 */
final class SurfaceCache {
    /** In texels of four bytes, for each form and all threads together: 64 MiB. */
    private static final int BUDGET = 16 << 20;

    private static final int BLOCK = 2 * TexelRegion.MAX_SIZE;
    private static final int MIN_BLOCKS = 2;

    /** Null for true colour. */
    private final @Nullable RowResolver quantizer;

    private final int[][] colorBlocks;
    private final byte[][] subcolorBlocks;
    private final SurfaceLighter lighter = new SurfaceLighter();
    private final int[] row = new int[Fragments.LENGTH];
    private Entry[] byShape = {};

    /** Counts through all laps of the ring. */
    private long currentBlock;

    private int used;

    /** Where a surface lies, and what it was made of. One of the arrays is empty. */
    static final class Entry {
        int[] colors = {};
        byte[] subcolors = {};

        /** In texels. */
        int start;

        private long blockNumber = Long.MIN_VALUE / 2;
        private int size;
        private @Nullable TrueTexture texture;
        private int @Nullable [] styleValues;
    }

    /** With a {@code quantizer} it holds Quadricolors. */
    SurfaceCache(@Nullable RowResolver quantizer, int threads) {
        this.quantizer = quantizer;
        int budget = (int) Math.min(BUDGET, Runtime.getRuntime().maxMemory() / 16 / Integer.BYTES);
        colorBlocks = new int[Math.max(MIN_BLOCKS, budget / BLOCK / threads)][0];
        subcolorBlocks = new byte[colorBlocks.length][0];
    }

    /** The context's polygon's surface. It is valid until the next call. */
    @SuppressWarnings("ReferenceEquality") // Both are made once, and kept while they hold.
    Entry find(ShadeContext context, TexelRegion region, TrueTexture texture, int gain) {
        Entry entry = entry(context.polygon().shape.id());
        LightCache.Baked light = context.light().samples(context);
        boolean hasRoom = currentBlock - entry.blockNumber < colorBlocks.length && entry.size >= region.size();
        if (!hasRoom) {
            allocate(entry, region.size());
        }
        if (!hasRoom || entry.texture != texture || entry.styleValues != light.values()) {
            fillOnMiss(context.kernels, region, texture, light, gain, entry);
        }
        return entry;
    }

    private void fillOnMiss(
            Kernels kernels, TexelRegion region, TrueTexture texture, LightCache.Baked light, int gain, Entry entry) {
        entry.texture = texture;
        entry.styleValues = light.values();
        lighter.start(region, texture, light.lixels(), gain);
        for (int y = 0, at = entry.start; y < region.height(); y++, at += region.width()) {
            if (quantizer == null) {
                lighter.lightRow(kernels, y, entry.colors, at);
            } else {
                lighter.lightRow(kernels, y, row, 0);
                quantizer.quantizeTexels(kernels, row, y, region.width(), entry.subcolors, Quadricolor.PHASES * at);
            }
        }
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
        int slot = (int) (currentBlock % colorBlocks.length);
        if (quantizer == null && colorBlocks[slot].length == 0) {
            colorBlocks[slot] = new int[BLOCK];
        } else if (quantizer != null && subcolorBlocks[slot].length == 0) {
            subcolorBlocks[slot] = new byte[Quadricolor.PHASES * BLOCK];
        }
        entry.colors = colorBlocks[slot];
        entry.subcolors = subcolorBlocks[slot];
        entry.blockNumber = currentBlock;
        entry.start = used;
        entry.size = size;
        used += padded;
    }
}
