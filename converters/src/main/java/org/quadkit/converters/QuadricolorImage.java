package org.quadkit.converters;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Objects;
import java.util.OptionalInt;
import org.quadkit.converters.internal.color.Bayer;
import org.quadkit.converters.internal.color.QuadPalette;
import org.quadkit.converters.internal.color.Quadricolor;
import org.quadkit.converters.internal.color.QuadricolorPng;
import org.quadkit.converters.internal.color.QuantizerMethod;
import org.quadkit.converters.internal.color.TextureQuantizer;
import org.quadkit.converters.internal.scene.Texture;
import org.quadkit.formats.image.Image;
import org.quadkit.formats.image.Palette;

/** A picture in Quadricolor: four palette indices a texel, of which a pixel shows the one that its parity picks. */
public final class QuadricolorImage {

    private final int width;
    private final int height;
    private final byte[] subcolors;
    private final QuadPalette palette;

    private QuadricolorImage(int width, int height, byte[] subcolors, QuadPalette palette) {
        this.width = width;
        this.height = height;
        this.subcolors = subcolors;
        this.palette = palette;
    }

    /** Quantizes a picture as a tiling texture. Alpha becomes 0 to 4 transparent subcolours. */
    public static QuadricolorImage quantize(Image image, PaletteChoice choice, Quantizer quantizer) {
        return quantize(image, choice, quantizer.method());
    }

    /** As above, with {@link Quantizer#REFINED} for true colour and {@link Quantizer#FWQ} for an 8-bit picture. */
    public static QuadricolorImage quantize(Image image, PaletteChoice choice) {
        return quantize(image, choice, QuantizerMethod.BY_SOURCE);
    }

    private static QuadricolorImage quantize(Image image, PaletteChoice choice, QuantizerMethod method) {
        Texture.Indexed indexed = image.indices()
                .flatMap(indices ->
                        image.palette().map(own -> new Texture.Indexed(indices, own.colors(), QuadPalette.SIZE)))
                .orElse(null);
        Texture texture = new Texture("picture", image.width(), image.height(), image.argb(), indexed, true, false);
        QuadPalette palette = choice.rule().paletteOf(texture);
        byte[] subcolors = new TextureQuantizer(palette, method).stipple(texture);
        return new QuadricolorImage(image.width(), image.height(), subcolors, palette);
    }

    /** The width in texels. */
    public int width() {
        return width;
    }

    /** The height in texels. */
    public int height() {
        return height;
    }

    /** The colours that the indices stand for. */
    public Palette palette() {
        return Palette.of(palette.rgb());
    }

    /** The index that stands for a hole, if the picture has any. */
    public OptionalInt transparentIndex() {
        return palette.transparent() == QuadPalette.NO_INDEX
                ? OptionalInt.empty()
                : OptionalInt.of(palette.transparent());
    }

    /** The index that the texel at {@code (x, y)} shows in the screen's pixel {@code (screenX, screenY)}. */
    public int index(int x, int y, int screenX, int screenY) {
        int texel = Objects.checkIndex(y, height) * width + Objects.checkIndex(x, width);
        return Byte.toUnsignedInt(subcolors[Quadricolor.PHASES * texel + Bayer.of2x2(screenX, screenY)]);
    }

    /** Writes an indexed PNG of twice the size, each 2x2 block one texel in screen order, marked by a text chunk. */
    public void writePng(OutputStream out) throws IOException {
        QuadricolorPng.of(width, height, subcolors, palette.rgb(), palette.transparent())
                .write(out);
    }
}
