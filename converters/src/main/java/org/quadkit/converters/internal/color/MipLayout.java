package org.quadkit.converters.internal.color;

import org.quadkit.converters.internal.scene.Texture;

/**
 * The layout of a mip chain in one array. Level {@code n} measures {@code width >> n} by {@code height >> n}, and
 * starts at {@code span - (span >> 2n)}: a vector lane can find any level with shifts alone.
 *
 * @param tiles whether coordinates repeat; if not, they are clamped to the edges
 */
public record MipLayout(int width, int height, int levels, boolean tiles) {
    /** The levels of a mipmapped texture go on until a side is one texel. */
    public static MipLayout of(Texture texture) {
        int shortest = Math.min(texture.width(), texture.height());
        int levels = texture.mipmapped() ? Integer.SIZE - Integer.numberOfLeadingZeros(shortest) : 1;
        return new MipLayout(texture.width(), texture.height(), levels, texture.tiles());
    }

    /** An upper bound on the texels of a full mip chain: 4/3 of level 0. */
    public int span() {
        return width * height * 4 / 3 + 1;
    }

    public int start(int level) {
        return span() - (span() >> (2 * level));
    }

    public int width(int level) {
        return width >> level;
    }

    public int height(int level) {
        return height >> level;
    }

    /** How many texels the array holds. */
    public int size() {
        return start(levels - 1) + width(levels - 1) * height(levels - 1);
    }
}
