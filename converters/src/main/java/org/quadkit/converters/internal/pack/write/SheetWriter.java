package org.quadkit.converters.internal.pack.write;

import org.quadkit.converters.internal.color.QuadPalette;
import org.quadkit.converters.internal.color.QuadTexture;
import org.quadkit.converters.internal.color.Quadricolor;
import org.quadkit.converters.internal.color.png.Png;
import org.quadkit.converters.internal.pack.v1.SheetLayout;

/** Writes the Quadricolors of a texture or a colour map as a {@linkplain SheetLayout sheet}. */
final class SheetWriter {
    private SheetWriter() {}

    static byte[] texture(QuadTexture texture, SheetLayout layout, QuadPalette palette) {
        byte[] subcolors = texture.subcolors();
        byte[] sheet = new byte[layout.pixelsAcross() * layout.pixelsDown()];
        layout.forEachRow(texture.layout(), (subcolor, pixel, count) -> {
            for (int x = 0; x < count; x++) {
                sheet[pixel + 2 * x] = subcolors[subcolor + Quadricolor.PHASES * x];
            }
        });
        return png(layout.pixelsAcross(), sheet, palette);
    }

    static byte[] table(byte[] table, QuadPalette palette) {
        byte[] sheet = new byte[table.length];
        for (int pixel = 0; pixel < sheet.length; pixel++) {
            sheet[pixel] = table[SheetLayout.indexInTable(pixel, sheet.length)];
        }
        return png(SheetLayout.TABLE_WIDTH, sheet, palette);
    }

    private static byte[] png(int width, byte[] sheet, QuadPalette palette) {
        return TextureWriter.encode(
                Png.indexed(width, sheet.length / width, sheet, palette.rgb(), palette.transparent()), sheet.length);
    }
}
