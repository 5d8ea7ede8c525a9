package org.quadkit.converters.internal.quake;

import java.util.Arrays;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;
import org.quadkit.converters.internal.scene.Texture;
import org.quadkit.formats.image.Image;
import org.quadkit.formats.image.Palette;

/** Texels on their way to being a texture. */
record Picture(int width, int height, int[] argb, Texture.@Nullable Indexed indexed) {
    private static final int FIRST_FULLBRIGHT = 224;
    private static final int OPAQUE = 0xff000000;

    static Picture indexed(int width, int height, byte[] indices, Palette palette) {
        int[] argb = Image.indexed(width, height, indices, palette).argb();
        return new Picture(width, height, argb, new Texture.Indexed(indices, palette.colors(), FIRST_FULLBRIGHT));
    }

    static Picture of(Image image) {
        return new Picture(image.width(), image.height(), image.argb(), null);
    }

    Picture opaque() {
        return new Picture(
                width, height, Arrays.stream(argb).map(texel -> texel | OPAQUE).toArray(), indexed);
    }

    /** Cuts holes by index in an 8-bit picture; a true-colour one keeps its alpha and is cut by colour. */
    Picture withHoles(IntPredicate byIndex, IntPredicate byColor) {
        int[] cut = new int[argb.length];
        for (int i = 0; i < cut.length; i++) {
            boolean hole =
                    indexed == null ? byColor.test(argb[i]) : byIndex.test(Byte.toUnsignedInt(indexed.indices()[i]));
            cut[i] = hole ? 0 : argb[i];
        }
        new Bleeding(width, height, cut).run();
        return new Picture(width, height, cut, indexed);
    }

    Picture columns(int first, int count) {
        int[] part = new int[count * height];
        byte[] indices = new byte[part.length];
        for (int y = 0; y < height; y++) {
            System.arraycopy(argb, y * width + first, part, y * count, count);
            if (indexed != null) {
                System.arraycopy(indexed.indices(), y * width + first, indices, y * count, count);
            }
        }
        return new Picture(
                count,
                height,
                part,
                indexed == null ? null : new Texture.Indexed(indices, indexed.palette(), indexed.firstUnlit()));
    }

    /** Stretched to a true-colour square, by the nearest texel. */
    Picture squared(int side) {
        int[] square = new int[side * side];
        Arrays.setAll(square, i -> argb[i / side * height / side * width + i % side * width / side]);
        return new Picture(side, side, square, null);
    }

    Texture texture(String name, boolean tiles, boolean mipmapped) {
        return new Texture(name, width, height, argb, indexed, tiles, mipmapped);
    }
}
