package org.quadkit.converters.internal.tool.export;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.quadkit.converters.PaletteChoice;
import org.quadkit.converters.QuadricolorImage;
import org.quadkit.converters.Quantizer;
import org.quadkit.converters.internal.color.Argb;
import org.quadkit.converters.internal.color.png.Png;
import org.quadkit.formats.image.Image;

/** A picture that shows the quantizers side by side, magnified, on the middle of a source picture. */
public final class QuantizerSheet {
    private static final int MAX_TEXELS = 64;
    /** Screen pixels a texel, and how much each of those is enlarged so that it can be seen. */
    private static final int INVERSE_DEPTH = 3;

    private static final int ZOOM = 2;
    private static final int GAP = 8;
    private static final int BACKGROUND = 0x303030;

    /** The colour of a texel in a screen pixel, with its alpha. */
    private interface Panel {
        int argb(int x, int y, int screenX, int screenY);
    }

    private QuantizerSheet() {}

    /** Writes a PNG of the source, then each {@link Quantizer} in the order of their declaration. */
    public static void writePng(Image image, PaletteChoice palette, OutputStream out) throws IOException {
        List<Panel> panels = new ArrayList<>();
        panels.add((x, y, screenX, screenY) -> image.argb(x, y));
        for (Quantizer quantizer : Quantizer.values()) {
            panels.add(panel(QuadricolorImage.quantize(image, palette, quantizer)));
        }
        int across = Math.min(MAX_TEXELS, image.width());
        int down = Math.min(MAX_TEXELS, image.height());
        int scale = INVERSE_DEPTH * ZOOM;
        int pitch = across * scale + GAP;
        int width = panels.size() * pitch - GAP;
        int[] sheet = new int[width * down * scale];
        Arrays.setAll(sheet, i -> {
            int column = i % width % pitch;
            int row = i / width;
            if (column >= across * scale) {
                return BACKGROUND;
            }
            int x = (image.width() - across) / 2 + column / scale;
            int y = (image.height() - down) / 2 + row / scale;
            int argb = panels.get(i % width / pitch).argb(x, y, column / ZOOM, row / ZOOM);
            return Argb.lerp(BACKGROUND, argb, (argb >>> 24) * 256 / 255);
        });
        Png.trueColor(width, down * scale, sheet, false).write(out);
    }

    private static Panel panel(QuadricolorImage image) {
        int[] colors = Arrays.stream(image.palette().colors())
                .map(rgb -> rgb | 0xff000000)
                .toArray();
        image.transparentIndex().ifPresent(index -> colors[index] = 0);
        return (x, y, screenX, screenY) -> colors[image.index(x, y, screenX, screenY)];
    }
}
