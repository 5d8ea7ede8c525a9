package org.quadkit.converters.internal.pack.v1;

import org.quadkit.converters.internal.color.MipLayout;
import org.quadkit.converters.internal.color.QuadPalette;
import org.quadkit.converters.internal.color.Quadricolor;
import org.quadkit.converters.internal.scene.Texture;

/**
 * The layout of a sheet: an indexed PNG with a cell of 2 by 2 pixels for each Quadricolor. A texture's full size is on
 * top, and its smaller mip levels lie side by side below it.
 *
 * @param width with {@code height}, the texture's size in texels
 */
public record SheetLayout(int width, int height, int levels) {
    /** The pixels across the sheet of a colour map, which has a column of cells for each palette index. */
    public static final int TABLE_WIDTH = 512;

    /** The subcolour, counted from the darkest, of each pixel of a cell, by row and column. */
    private static final int[][] SUBCOLORS = {{0, 2}, {3, 1}};

    /** Copies one subcolour of a row of texels, between a texture and its sheet. */
    public interface RowCopier {
        void copy(int firstSubcolor, int firstPixel, int texels);
    }

    /** Each mip level is half the last, rounded down, until a side is one texel. */
    public static SheetLayout of(Texture texture) {
        int shortest = Math.min(texture.width(), texture.height());
        int levels = texture.mipmapped() ? Integer.SIZE - Integer.numberOfLeadingZeros(shortest) : 1;
        return new SheetLayout(texture.width(), texture.height(), levels);
    }

    /** The index in a colour map of {@code size} bytes, which has a plane for each subcolour, of a pixel of its sheet. */
    public static int indexInTable(int pixel, int size) {
        int x = pixel % TABLE_WIDTH;
        int y = pixel / TABLE_WIDTH;
        return SUBCOLORS[y & 1][x & 1] * (size / Quadricolor.PHASES) + y / 2 * QuadPalette.SIZE + x / 2;
    }

    public int pixelsAcross() {
        return 2 * width;
    }

    public int pixelsDown() {
        return 2 * (height + (levels > 1 ? height >> 1 : 0));
    }

    public int texels(int level) {
        return (width >> level) * (height >> level);
    }

    /** {@code memory} says where the levels lie in the texture's array. */
    public void forEachRow(MipLayout memory, RowCopier copier) {
        int left = 0;
        for (int level = 0; level < levels; level++) {
            int texels = width >> level;
            int top = level == 0 ? 0 : 2 * height;
            for (int y = 0; y < 2 * (height >> level); y++) {
                for (int x = 0; x < 2; x++) {
                    copier.copy(
                            Quadricolor.PHASES * (memory.start(level) + y / 2 * texels) + SUBCOLORS[y & 1][x],
                            (top + y) * pixelsAcross() + left + x,
                            texels);
                }
            }
            left += level == 0 ? 0 : 2 * texels;
        }
    }
}
