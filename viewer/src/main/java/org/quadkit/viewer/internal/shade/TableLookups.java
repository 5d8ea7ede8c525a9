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
 * The loops that read tables, a pixel at a time, at the places that the kernels found. {@link ColorMaps} gives the
 * tables' layout and {@link DitherMatrix} the dither.
 */
final class TableLookups {
    static final int[] ZEROS = new int[Fragments.LENGTH];

    /** The places of a table that holds the pixels themselves. */
    static final int[] IN_PLACE = IntStream.range(0, Fragments.LENGTH).toArray();

    /** From a map's phase and level, as {@link DitherMatrix#ROW_MASK} leaves them, to the start of its row. */
    private static final int TO_ROW = 6;

    private static final int PHASE_OF_SQUARE_MAP = 3 << 16;

    private static final VarHandle EIGHT = MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.nativeOrder());
    private static final long EACH_BYTE = 0x0101010101010101L;

    private TableLookups() {}

    static void fetch(int count, byte[] table, int[] places, byte[] out) {
        for (int i = 0; i < count; i++) {
            out[i] = table[places[i]];
        }
    }

    static void fetch(int count, int[] table, int[] places, int[] out) {
        for (int i = 0; i < count; i++) {
            out[i] = table[places[i]];
        }
    }

    /** Texels through a shade or fog map, at the row that each pixel's entry of {@code levels} gives. */
    static void shade(ShadeContext bench, byte[] texels, int[] places, byte[] levels, byte[] map, byte[] out) {
        int[] cells = bench.pixels.cells;
        int[] levelPlaces = bench.lixelPlaces;
        int count = bench.pixels.count;
        for (int i = 0; i < count; i++) {
            int row = ((levels[levelPlaces[i]] & 0xff) + cells[i]) & DitherMatrix.ROW_MASK;
            out[i] = map[(row << TO_ROW) | (texels[places[i]] & 0xff)];
        }
    }

    /** Texels through the tint map and then the shade map. */
    static void tintAndShade(ShadeContext bench, byte[] texels, int[] places, Lixels lixels, ColorMaps maps) {
        int[] cells = bench.pixels.cells;
        int[] lixelPlaces = bench.lixelPlaces;
        char[] light = lixels.tinted();
        byte[] tintMap = maps.tint();
        byte[] shadeMap = maps.shade();
        byte[] out = bench.indices;
        int count = bench.pixels.count;
        for (int i = 0; i < count; i++) {
            int lixel = light[lixelPlaces[i]];
            int cell = cells[i];
            int phase = (cell << (16 - DitherMatrix.TINT_PHASE)) & PHASE_OF_SQUARE_MAP;
            int tinted = tintMap[phase | (lixel & 0xff00) | (texels[places[i]] & 0xff)] & 0xff;
            out[i] = shadeMap[((((lixel & 0xff) + cell) & DitherMatrix.ROW_MASK) << TO_ROW) | tinted];
        }
    }

    /** As {@link #shade}, for the places of {@link Kernels#nearWall}. */
    static void wall(int count, byte[] texels, int[] places, byte[] light, byte[] map, byte[] out) {
        for (int i = 0; i < count; i++) {
            int lixel = places[LightmappedSpan.LIXELS + i];
            int row = ((light[lixel >>> DitherMatrix.LIGHT_BITS] & 0xff) + lixel) & DitherMatrix.ROW_MASK;
            out[i] = map[(row << TO_ROW) | (texels[places[i]] & 0xff)];
        }
    }

    /** As {@link #tintAndShade}, likewise. Two loops, since one would run out of registers. */
    static void tintedWall(int count, byte[] texels, int[] places, char[] light, ColorMaps maps, byte[] out) {
        byte[] tintMap = maps.tint();
        for (int i = 0; i < count; i++) {
            int place = places[LightmappedSpan.LIXELS + i];
            int lixel = light[place >>> DitherMatrix.LIGHT_BITS];
            int tinted = tintMap[
                            ((place << (16 - DitherMatrix.TINT_PHASE)) & PHASE_OF_SQUARE_MAP)
                                    | (lixel & 0xff00)
                                    | (texels[places[i]] & 0xff)]
                    & 0xff;
            places[i] = ((((lixel & 0xff) + place) & DitherMatrix.ROW_MASK) << TO_ROW) | tinted;
        }
        fetch(count, maps.shade(), places, out);
    }

    /** A wall's indices through a fog map, at the row that each pixel's entry of {@code levels} gives. */
    static void fogWall(int count, int[] places, byte[] levels, int[] steps, byte[] map, byte[] indices) {
        for (int i = 0; i < count; i++) {
            int row = ((levels[steps[i]] & 0xff) + places[LightmappedSpan.LIXELS + i]) & DitherMatrix.ROW_MASK;
            indices[i] = map[(row << TO_ROW) | (indices[i] & 0xff)];
        }
    }

    /** Indices through the shade map at one level. */
    static void scale(Fragments pixels, int level, byte[] shadeMap, byte[] indices) {
        int[] cells = pixels.cells;
        for (int i = 0; i < pixels.count; i++) {
            indices[i] = shadeMap[(((level + cells[i]) & DitherMatrix.ROW_MASK) << TO_ROW) | (indices[i] & 0xff)];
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
            int cell = pixels.cells[i];
            int code =
                    tints.code(red, green, blue, (cell >> DitherMatrix.DOWN) & 15, (cell >> DitherMatrix.ACROSS) & 15);
            int phase = (cell << (16 - DitherMatrix.TINT_PHASE)) & PHASE_OF_SQUARE_MAP;
            int tinted = tintMap[phase | (code << 8) | (indices[i] & 0xff)] & 0xff;
            int level = Math.min(Lixels.BRIGHTEST, Math.max(red, Math.max(green, blue)));
            indices[i] = shadeMap[(((level + cell) & DitherMatrix.ROW_MASK) << TO_ROW) | tinted];
        }
    }

    /** A stage's indices over the pixels so far, through a blend table. */
    static void blend(Fragments pixels, byte[] over, byte[] table, byte[] indices) {
        blend(pixels, over, table, DitherMatrix.BLEND_PHASE, indices);
    }

    static void blend(Fragments pixels, byte[] over, byte[] table, int phaseBit, byte[] indices) {
        int[] cells = pixels.cells;
        int count = pixels.count;
        for (int i = 0; i < count; i++) {
            int phase = Integer.rotateLeft(cells[i], 16 - phaseBit) & PHASE_OF_SQUARE_MAP;
            indices[i] = table[phase | ((over[i] & 0xff) << 8) | (indices[i] & 0xff)];
        }
    }

    /** A cut-out's indices over the pixels so far, eight at a time. */
    static void cover(int count, int transparent, byte[] over, byte[] indices) {
        for (int i = 0; i < count; i += Long.BYTES) {
            long eight = (long) EIGHT.get(over, i);
            long differences = eight ^ (transparent * EACH_BYTE);
            long topBits = ((differences & (0x7f * EACH_BYTE)) + 0x7f * EACH_BYTE) | differences;
            long solid = ((topBits >>> 7) & EACH_BYTE) * 0xff;
            EIGHT.set(indices, i, (eight & solid) | ((long) EIGHT.get(indices, i) & ~solid));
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
    static void expand(int count, QuadTexture texture, int[] places, int[] palette, int[] out) {
        byte[] subcolors = texture.subcolors();
        byte[] alpha = texture.alpha();
        if (alpha.length == 0) {
            for (int i = 0; i < count; i++) {
                out[i] = palette[subcolors[places[i]] & 0xff] | 0xff000000;
            }
        } else {
            for (int i = 0; i < count; i++) {
                out[i] = palette[subcolors[places[i]] & 0xff] | (alpha[places[i] >> 2] << 24);
            }
        }
    }
}
