package org.quadkit.converters.internal.color;

import org.quadkit.converters.internal.scene.AlphaTest;
import org.quadkit.converters.internal.scene.Texture;

/** One mip level of a texture: ARGB texels in rows from the top. */
record Bitmap(int width, int height, int[] argb, boolean tiles) {
    static Bitmap of(Texture texture) {
        return new Bitmap(texture.width(), texture.height(), texture.argb(), texture.tiles());
    }

    /** The texel at (x, y), which may lie one texel outside: it is then wrapped or clamped. */
    int texelAt(int x, int y) {
        return argb[wrapOrClamp(y, height) * width + wrapOrClamp(x, width)];
    }

    /**
     * The next mip level, by a 2x2 box filter. Like the engines, it averages sRGB values and does not weight by alpha.
     */
    Bitmap halved() {
        int newWidth = width / 2;
        int newHeight = height / 2;
        int[] halved = new int[newWidth * newHeight];
        for (int y = 0; y < newHeight; y++) {
            // An odd side loses a row or column, in the middle, so that both edges stay where they are.
            int top = (2 * y + (2 * y >= newHeight ? height & 1 : 0)) * width;
            for (int x = 0; x < newWidth; x++) {
                int at = top + 2 * x + (2 * x >= newWidth ? width & 1 : 0);
                halved[y * newWidth + x] = mean(argb[at], argb[at + 1], argb[at + width], argb[at + width + 1]);
            }
        }
        return new Bitmap(newWidth, newHeight, halved, tiles);
    }

    /** Moves each colour {@code amount} 256ths of the way to the mean of its four neighbours. */
    Bitmap decontrasted(int amount) {
        int[] softened = new int[argb.length];
        for (int y = 0; y < height; y++) {
            for (int x = 0; x < width; x++) {
                int own = argb[y * width + x];
                int around = mean(texelAt(x - 1, y), texelAt(x + 1, y), texelAt(x, y - 1), texelAt(x, y + 1));
                softened[y * width + x] = (own & 0xff000000) | (Argb.lerp(own, around, amount) & 0xffffff);
            }
        }
        return new Bitmap(width, height, softened, tiles);
    }

    /** Alpha-test coverage: how many of a texel's four quadrants pass, with alpha filtered bilinearly. */
    int quartersPassing(int x, int y, AlphaTest test) {
        int passing = 0;
        for (int quarter = 0; quarter < 4; quarter++) {
            int dx = 2 * (quarter & 1) - 1;
            int dy = (quarter & 2) - 1;
            int alpha = 9 * (texelAt(x, y) >>> 24)
                    + 3 * (texelAt(x + dx, y) >>> 24)
                    + 3 * (texelAt(x, y + dy) >>> 24)
                    + (texelAt(x + dx, y + dy) >>> 24);
            passing += test.passes((alpha + 8) / 16) ? 1 : 0;
        }
        return passing;
    }

    private int wrapOrClamp(int coordinate, int size) {
        if (coordinate < 0) {
            return tiles ? size - 1 : 0;
        }
        return coordinate < size ? coordinate : tiles ? 0 : size - 1;
    }

    private static int mean(int a, int b, int c, int d) {
        int mask = Argb.ALTERNATE;
        int low = (a & mask) + (b & mask) + (c & mask) + (d & mask) + 0x20002;
        int high = ((a >>> 8) & mask) + ((b >>> 8) & mask) + ((c >>> 8) & mask) + ((d >>> 8) & mask) + 0x20002;
        return ((low >>> 2) & mask) | (((high >>> 2) & mask) << 8);
    }
}
