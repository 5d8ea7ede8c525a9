package org.quadkit.viewer.internal.shade;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.util.stream.IntStream;
import org.quadkit.converters.internal.color.ColorMaps;
import org.quadkit.converters.internal.color.QuadTexture;
import org.quadkit.converters.internal.color.Srgb;
import org.quadkit.converters.internal.color.Tints;
import org.quadkit.converters.internal.color.lightcache.Lixels;
import org.quadkit.viewer.internal.kernel.DitherMatrix;
import org.quadkit.viewer.internal.kernel.Fragments;
import org.quadkit.viewer.internal.kernel.LightmappedSpan;

/**
 * The loops that read tables, a pixel at a time, at the offsets that the kernels found. {@link ColorMaps} gives the
 * tables' layout and {@link DitherMatrix} the dither.
 */
final class TableLookups {
    static final int[] ZEROS = new int[Fragments.LENGTH];

    /** The identity offsets, for reading an array that holds the pixels themselves. */
    static final int[] IDENTITY = IntStream.range(0, Fragments.LENGTH).toArray();

    /**
     * The shift from a phase and level, masked by {@link DitherMatrix#ROW_MASK}, to the offset of their row in a map.
     */
    private static final int TO_ROW = 6;

    private static final int PHASE_MASK_256X256 = 3 << 16;

    private static final VarHandle LONG_VIEW =
            MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.nativeOrder());
    private static final VarHandle INT_VIEW =
            MethodHandles.byteArrayViewVarHandle(int[].class, ByteOrder.nativeOrder());
    private static final long EACH_BYTE = 0x0101010101010101L;

    private TableLookups() {}

    static void fetch(int count, byte[] table, int[] offsets, byte[] out) {
        for (int i = 0; i < count; i++) {
            out[i] = table[offsets[i]];
        }
    }

    static void fetch(int count, int[] table, int[] offsets, int[] out) {
        for (int i = 0; i < count; i++) {
            out[i] = table[offsets[i]];
        }
    }

    /** Into {@code out} from {@code start} on. */
    static void fetch(int count, byte[] table, int[] offsets, byte[] out, int start) {
        for (int i = 0; i < count; i++) {
            out[start + i] = table[offsets[i]];
        }
    }

    /** All four subcolours of the cell at each offset. */
    static void fetchQuadricolors(int count, byte[] table, int[] offsets, byte[] out, int start) {
        for (int i = 0; i < count; i++) {
            INT_VIEW.set(out, start + Integer.BYTES * i, (int) INT_VIEW.get(table, offsets[i] & -Integer.BYTES));
        }
    }

    /** True-colour texels, at the offsets that {@link Kernels#lightmappedMagnified} gives for subcolours. */
    static void fetchTexels(int count, int[] texels, int[] offsets, int[] out) {
        for (int i = 0; i < count; i++) {
            out[i] = texels[offsets[i] >> 2];
        }
    }

    /** True-colour lixels, at that kernel's packed offsets. */
    static void fetchLixels(int count, int[] lixels, int[] offsets, int[] out) {
        for (int i = 0; i < count; i++) {
            out[i] = lixels[offsets[LightmappedSpan.LIXELS + i] >>> DitherMatrix.LIGHT_BITS];
        }
    }

    /** Looks at eight bytes at a time (SWAR). */
    static boolean contains(byte[] bytes, int start, int count, byte wanted) {
        long pattern = (wanted & 0xff) * EACH_BYTE;
        long borrows = 0;
        int words = count / Long.BYTES;
        for (int i = 0; i < words; i++) {
            long differences = (long) LONG_VIEW.get(bytes, start + Long.BYTES * i) ^ pattern;
            borrows |= (differences - EACH_BYTE) & ~differences;
        }
        boolean found = (borrows & (EACH_BYTE << 7)) != 0;
        for (int i = Long.BYTES * words; i < count; i++) {
            found |= bytes[start + i] == wanted;
        }
        return found;
    }

    /** Texels through a shade or fog map, at the row that each pixel's entry of {@code levels} gives. */
    static void shade(ShadeContext context, byte[] texels, int[] offsets, byte[] levels, byte[] map, byte[] out) {
        int[] dither = context.pixels.dither;
        int[] levelOffsets = context.lixelOffsets;
        int count = context.pixels.count;
        for (int i = 0; i < count; i++) {
            int row = ((levels[levelOffsets[i]] & 0xff) + dither[i]) & DitherMatrix.ROW_MASK;
            out[i] = map[(row << TO_ROW) | (texels[offsets[i]] & 0xff)];
        }
    }

    /** Texels through the tint map and then the shade map. */
    static void tintAndShade(ShadeContext context, byte[] texels, int[] offsets, Lixels lixels, ColorMaps maps) {
        int[] dither = context.pixels.dither;
        int[] lixelOffsets = context.lixelOffsets;
        char[] light = lixels.tinted();
        byte[] tintMap = maps.tint();
        byte[] shadeMap = maps.shade();
        byte[] out = context.indices;
        int count = context.pixels.count;
        for (int i = 0; i < count; i++) {
            int lixel = light[lixelOffsets[i]];
            int word = dither[i];
            int phase = (word << (16 - DitherMatrix.TINT_PHASE)) & PHASE_MASK_256X256;
            int tinted = tintMap[phase | (lixel & 0xff00) | (texels[offsets[i]] & 0xff)] & 0xff;
            out[i] = shadeMap[((((lixel & 0xff) + word) & DitherMatrix.ROW_MASK) << TO_ROW) | tinted];
        }
    }

    /** As {@link #shade}, for the packed offsets of {@link Kernels#lightmappedMagnified}. */
    static void shadeLightmapped(int count, byte[] texels, int[] offsets, byte[] light, byte[] map, byte[] out) {
        for (int i = 0; i < count; i++) {
            int lixel = offsets[LightmappedSpan.LIXELS + i];
            int row = ((light[lixel >>> DitherMatrix.LIGHT_BITS] & 0xff) + lixel) & DitherMatrix.ROW_MASK;
            out[i] = map[(row << TO_ROW) | (texels[offsets[i]] & 0xff)];
        }
    }

    /** As {@link #tintAndShade}, for packed offsets. Split into two loops, since one would spill registers. */
    static void tintAndShadeLightmapped(
            int count, byte[] texels, int[] offsets, char[] light, ColorMaps maps, byte[] out) {
        byte[] tintMap = maps.tint();
        for (int i = 0; i < count; i++) {
            int packed = offsets[LightmappedSpan.LIXELS + i];
            int lixel = light[packed >>> DitherMatrix.LIGHT_BITS];
            int tinted = tintMap[
                            ((packed << (16 - DitherMatrix.TINT_PHASE)) & PHASE_MASK_256X256)
                                    | (lixel & 0xff00)
                                    | (texels[offsets[i]] & 0xff)]
                    & 0xff;
            offsets[i] = ((((lixel & 0xff) + packed) & DitherMatrix.ROW_MASK) << TO_ROW) | tinted;
        }
        fetch(count, maps.shade(), offsets, out);
    }

    /** The fast path's indices through a fog map, at the row that each pixel's entry of {@code levels} gives. */
    static void fogLightmapped(int count, int[] offsets, byte[] levels, int[] steps, byte[] map, byte[] indices) {
        for (int i = 0; i < count; i++) {
            int row = ((levels[steps[i]] & 0xff) + offsets[LightmappedSpan.LIXELS + i]) & DitherMatrix.ROW_MASK;
            indices[i] = map[(row << TO_ROW) | (indices[i] & 0xff)];
        }
    }

    /** Indices through the shade map at one level. */
    static void scale(Fragments pixels, int level, byte[] shadeMap, byte[] indices) {
        int[] dither = pixels.dither;
        for (int i = 0; i < pixels.count; i++) {
            indices[i] = shadeMap[(((level + dither[i]) & DitherMatrix.ROW_MASK) << TO_ROW) | (indices[i] & 0xff)];
        }
    }

    /** Indices through the tint and shade maps by a colour for each pixel, whose channels are light levels. */
    static void gouraud(Fragments pixels, int[] colors, Tints tints, ColorMaps maps, byte[] indices) {
        byte[] tintMap = maps.tint();
        byte[] shadeMap = maps.shade();
        for (int i = 0; i < pixels.count; i++) {
            int red = Srgb.red(colors[i]);
            int green = Srgb.green(colors[i]);
            int blue = Srgb.blue(colors[i]);
            int word = pixels.dither[i];
            int code = tints.code(
                    red, green, blue, (word >> DitherMatrix.Y_THRESHOLD) & 15, (word >> DitherMatrix.X_THRESHOLD) & 15);
            int phase = (word << (16 - DitherMatrix.TINT_PHASE)) & PHASE_MASK_256X256;
            int tinted = tintMap[phase | (code << 8) | (indices[i] & 0xff)] & 0xff;
            int level = Math.min(Lixels.BRIGHTEST, Math.max(red, Math.max(green, blue)));
            indices[i] = shadeMap[(((level + word) & DitherMatrix.ROW_MASK) << TO_ROW) | tinted];
        }
    }

    /** A stage's indices over the pixels so far, through a blend table. */
    static void blend(Fragments pixels, byte[] over, byte[] table, byte[] indices) {
        blend(pixels, over, table, DitherMatrix.BLEND_PHASE, indices);
    }

    static void blend(Fragments pixels, byte[] over, byte[] table, int phaseBit, byte[] indices) {
        int[] dither = pixels.dither;
        int count = pixels.count;
        for (int i = 0; i < count; i++) {
            int phase = Integer.rotateLeft(dither[i], 16 - phaseBit) & PHASE_MASK_256X256;
            indices[i] = table[phase | ((over[i] & 0xff) << 8) | (indices[i] & 0xff)];
        }
    }

    /** Copies the indices of {@code over} that are not transparent, eight at a time in a {@code long} (SWAR). */
    static void copyOpaque(int count, int transparent, byte[] over, byte[] indices) {
        for (int i = 0; i < count; i += Long.BYTES) {
            long eight = (long) LONG_VIEW.get(over, i);
            long differences = eight ^ (transparent * EACH_BYTE);
            long topBits = ((differences & (0x7f * EACH_BYTE)) + 0x7f * EACH_BYTE) | differences;
            long solid = ((topBits >>> 7) & EACH_BYTE) * 0xff;
            LONG_VIEW.set(indices, i, (eight & solid) | ((long) LONG_VIEW.get(indices, i) & ~solid));
        }
    }

    /** Fills the holes in {@code indices} from {@code behind}, and marks the other pixels as written. */
    static void fillHoles(int count, int transparent, byte[] behind, byte[] indices, int[] written) {
        for (int i = 0; i < count; i++) {
            // Without a branch, which a stippled edge would mispredict.
            int solid = -((indices[i] & 0xff) ^ transparent) >> 31;
            indices[i] = (byte) (behind[i] ^ ((behind[i] ^ indices[i]) & solid));
            written[i] = solid;
        }
    }

    /** A Quadricolor texture's subcolours as true colours, with its alpha; {@code palette} has none. */
    static void expand(int count, QuadTexture texture, int[] offsets, int[] palette, int[] out) {
        byte[] subcolors = texture.subcolors();
        byte[] alpha = texture.alpha();
        if (alpha.length == 0) {
            for (int i = 0; i < count; i++) {
                out[i] = palette[subcolors[offsets[i]] & 0xff] | 0xff000000;
            }
        } else {
            for (int i = 0; i < count; i++) {
                out[i] = palette[subcolors[offsets[i]] & 0xff] | (alpha[offsets[i] >> 2] << 24);
            }
        }
    }
}
