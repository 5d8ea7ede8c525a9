package org.quadkit.converters.internal.importer.bsp;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.quadkit.converters.internal.scene.Texture;
import org.quadkit.formats.image.Image;
import org.quadkit.formats.image.Palette;

/** Texels on their way to being a texture. */
public record TexturePixels(int width, int height, int[] argb, Texture.@Nullable Indexed indexed) {
    private static final int OPAQUE = 0xff000000;

    public static TexturePixels indexed(int width, int height, byte[] indices, Palette palette, int firstUnlit) {
        int[] argb = Image.indexed(width, height, indices, palette).argb();
        return new TexturePixels(width, height, argb, new Texture.Indexed(indices, palette.colors(), firstUnlit));
    }

    public static TexturePixels of(Image image) {
        return new TexturePixels(image.width(), image.height(), image.argb(), null);
    }

    boolean isOpaque() {
        return Texture.hasNoAlpha(argb);
    }

    /** Opaque, with each colour dimmed by its alpha. */
    TexturePixels overBlack() {
        if (isOpaque()) {
            return this;
        }
        int[] dimmed = Arrays.stream(argb)
                .map(texel -> OPAQUE | dimmed(texel, 16) | dimmed(texel, 8) | dimmed(texel, 0))
                .toArray();
        return new TexturePixels(width, height, dimmed, null);
    }

    private static int dimmed(int texel, int shift) {
        return (((texel >> shift) & 0xff) * (texel >>> 24) / 255) << shift;
    }

    /** With the alpha of {@code other}, stretched by the nearest texel. */
    TexturePixels withAlphaOf(TexturePixels other) {
        int[] masked = new int[argb.length];
        Arrays.setAll(masked, i -> {
            int under = i / width * other.height / height * other.width + i % width * other.width / width;
            return (other.argb[under] & OPAQUE) | (argb[i] & ~OPAQUE);
        });
        return new TexturePixels(width, height, masked, null);
    }

    public Image image() {
        return Image.of(width, height, argb);
    }

    public TexturePixels opaque() {
        return isOpaque()
                ? this
                : new TexturePixels(
                        width,
                        height,
                        Arrays.stream(argb).map(texel -> texel | OPAQUE).toArray(),
                        indexed);
    }

    /** With each of red, green and blue put through {@code curve}. Indices stay, for a frame in the game's palette. */
    public TexturePixels recolored(IntUnaryOperator curve) {
        int[] to = IntStream.range(0, 256).map(curve).toArray();
        if (IntStream.range(0, to.length).allMatch(level -> to[level] == level)) {
            return this;
        }
        int[] changed = Arrays.stream(argb)
                .map(texel -> (texel & OPAQUE)
                        | to[(texel >> 16) & 0xff] << 16
                        | to[(texel >> 8) & 0xff] << 8
                        | to[texel & 0xff])
                .toArray();
        return new TexturePixels(width, height, changed, indexed);
    }

    /** Forgets the indices unless they are those of the game's palette. */
    TexturePixels indexedOnlyIn(Palette game) {
        return indexed == null || Arrays.equals(indexed.palette(), game.colors())
                ? this
                : new TexturePixels(width, height, argb, null);
    }

    public TexturePixels withLastIndexClear() {
        return withHoles(index -> index == Palette.SIZE - 1, texel -> false);
    }

    /** Cuts holes by index in an 8-bit picture; a true-colour one keeps its alpha and is cut by colour. */
    public TexturePixels withHoles(IntPredicate byIndex, IntPredicate byColor) {
        int[] cut = new int[argb.length];
        for (int i = 0; i < cut.length; i++) {
            boolean hole =
                    indexed == null ? byColor.test(argb[i]) : byIndex.test(Byte.toUnsignedInt(indexed.indices()[i]));
            cut[i] = hole ? 0 : argb[i];
        }
        if (Arrays.stream(cut).anyMatch(texel -> texel >>> 24 == 0)) {
            new AlphaBleed(width, height, cut).run();
        }
        return new TexturePixels(width, height, cut, indexed);
    }

    public TexturePixels columns(int first, int count) {
        int[] part = new int[count * height];
        byte[] indices = new byte[part.length];
        for (int y = 0; y < height; y++) {
            System.arraycopy(argb, y * width + first, part, y * count, count);
            if (indexed != null) {
                System.arraycopy(indexed.indices(), y * width + first, indices, y * count, count);
            }
        }
        return new TexturePixels(
                count,
                height,
                part,
                indexed == null ? null : new Texture.Indexed(indices, indexed.palette(), indexed.firstUnlit()));
    }

    /** Stretched to a true-colour square, by the nearest texel. */
    TexturePixels squared(int side) {
        int[] square = new int[side * side];
        Arrays.setAll(square, i -> argb[i / side * height / side * width + i % side * width / side]);
        return new TexturePixels(side, side, square, null);
    }

    public Texture texture(String name, boolean tiles, boolean mipmapped) {
        return new Texture(name, width, height, argb, indexed, tiles, mipmapped);
    }
}
