package org.quadkit.converters.internal.pack.v1;

import org.quadkit.converters.internal.color.Bayer;
import org.quadkit.converters.internal.color.MipLayout;
import org.quadkit.converters.internal.color.QuadPalette;
import org.quadkit.converters.internal.color.QuadTexture;
import org.quadkit.converters.internal.color.Quadricolor;
import org.quadkit.converters.internal.color.png.Png;
import org.quadkit.converters.internal.pack.container.PackedPicture;
import org.quadkit.formats.FormatException;

/** Quadricolors as indexed PNGs, in which each is a cell of 2 by 2 pixels. */
public final class QuadSheet {
    private static final int PHASES = Quadricolor.PHASES;

    private QuadSheet() {}

    /** Hears where a row of one phase lies in a texture's subcolours, and in its sheet. */
    private interface RowCopier {
        void copy(int subcolor, int pixel, int count);
    }

    /** The full size on top, and the smaller levels side by side below it. */
    public static byte[] write(QuadTexture texture, QuadPalette palette) {
        MipLayout layout = texture.layout();
        byte[] subcolors = texture.subcolors();
        byte[] sheet = new byte[2 * layout.width() * height(layout)];
        eachRow(layout, (subcolor, pixel, count) -> {
            for (int x = 0; x < count; x++) {
                sheet[pixel + 2 * x] = subcolors[subcolor + PHASES * x];
            }
        });
        return png(2 * layout.width(), sheet, palette);
    }

    public static byte[] read(PackedPicture picture, MipLayout layout) throws FormatException {
        byte[] sheet = picture.indices(2 * layout.width(), height(layout));
        byte[] subcolors = new byte[PHASES * layout.size()];
        eachRow(layout, (subcolor, pixel, count) -> {
            for (int x = 0; x < count; x++) {
                subcolors[subcolor + PHASES * x] = sheet[pixel + 2 * x];
            }
        });
        return subcolors;
    }

    /** A colour map, with its rows downward and the palette's indices across. */
    public static byte[] writeTable(byte[] table, QuadPalette palette) {
        byte[] sheet = new byte[table.length];
        for (int pixel = 0; pixel < sheet.length; pixel++) {
            sheet[pixel] = table[placeInTable(pixel, sheet.length)];
        }
        return png(2 * QuadPalette.SIZE, sheet, palette);
    }

    public static byte[] readTable(PackedPicture picture, int rows) throws FormatException {
        byte[] sheet = picture.indices(2 * QuadPalette.SIZE, 2 * rows);
        byte[] table = new byte[sheet.length];
        for (int pixel = 0; pixel < sheet.length; pixel++) {
            table[placeInTable(pixel, sheet.length)] = sheet[pixel];
        }
        return table;
    }

    private static int placeInTable(int pixel, int size) {
        int x = pixel % (2 * QuadPalette.SIZE);
        int y = pixel / (2 * QuadPalette.SIZE);
        return Bayer.of2x2(x, y) * (size / PHASES) + y / 2 * QuadPalette.SIZE + x / 2;
    }

    private static byte[] png(int width, byte[] sheet, QuadPalette palette) {
        return PackedPicture.encode(
                Png.indexed(width, sheet.length / width, sheet, palette.rgb(), palette.transparent()), sheet.length);
    }

    private static int height(MipLayout layout) {
        return 2 * (layout.height() + (layout.levels() > 1 ? layout.height(1) : 0));
    }

    private static void eachRow(MipLayout layout, RowCopier copier) {
        int left = 0;
        for (int level = 0; level < layout.levels(); level++) {
            int width = layout.width(level);
            int top = level == 0 ? 0 : 2 * layout.height();
            for (int y = 0; y < 2 * layout.height(level); y++) {
                for (int x = 0; x < 2; x++) {
                    copier.copy(
                            PHASES * (layout.start(level) + y / 2 * width) + Bayer.of2x2(x, y),
                            (top + y) * 2 * layout.width() + left + x,
                            width);
                }
            }
            left += level == 0 ? 0 : 2 * width;
        }
    }
}
