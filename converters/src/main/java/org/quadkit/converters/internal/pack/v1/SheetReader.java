package org.quadkit.converters.internal.pack.v1;

import org.quadkit.converters.internal.color.MipLayout;
import org.quadkit.converters.internal.color.Quadricolor;
import org.quadkit.converters.internal.pack.container.PackedPicture;
import org.quadkit.formats.FormatException;

/** Reads the Quadricolors of a texture or a colour map from its {@linkplain SheetLayout sheet}. */
final class SheetReader {
    private SheetReader() {}

    static byte[] texture(PackedPicture picture, SheetLayout layout, MipLayout memory) throws FormatException {
        byte[] sheet = picture.indices(layout.pixelsAcross(), layout.pixelsDown());
        byte[] subcolors = new byte[Quadricolor.PHASES * memory.size()];
        layout.forEachRow(memory, (subcolor, pixel, count) -> {
            for (int x = 0; x < count; x++) {
                subcolors[subcolor + Quadricolor.PHASES * x] = sheet[pixel + 2 * x];
            }
        });
        return subcolors;
    }

    static byte[] table(PackedPicture picture, int rows) throws FormatException {
        byte[] sheet = picture.indices(SheetLayout.TABLE_WIDTH, 2 * rows);
        byte[] table = new byte[sheet.length];
        for (int pixel = 0; pixel < sheet.length; pixel++) {
            table[SheetLayout.indexInTable(pixel, sheet.length)] = sheet[pixel];
        }
        return table;
    }
}
