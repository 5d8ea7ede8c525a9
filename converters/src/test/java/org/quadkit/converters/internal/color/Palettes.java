package org.quadkit.converters.internal.color;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.quadkit.converters.internal.scene.Texture;

/** Palettes and pictures for tests. */
final class Palettes {
    private Palettes() {}

    /** A 6x6x6 cube in indices 0 to 215, four unlit colours from 251, and holes at 255. */
    static QuadPalette cube() {
        int[] rgb = new int[256];
        for (int i = 0; i < 216; i++) {
            rgb[i] = Srgb.pack(i / 36 * 51, i / 6 % 6 * 51, i % 6 * 51);
        }
        System.arraycopy(new int[] {0xff1000, 0xff8010, 0xffe020, 0xf0f0ff}, 0, rgb, 251, 4);
        return new QuadPalette(rgb, IntStream.range(0, 216).toArray(), new int[] {251, 252, 253, 254}, 255);
    }

    static Texture flat(int width, int height, int argb) {
        int[] texels = new int[width * height];
        Arrays.fill(texels, argb);
        return Texture.tiling("flat", width, height, texels);
    }

    /** One channel of the mean, in linear light, of {@code count} indices {@code stride} apart; as sRGB. */
    static int mean(QuadPalette palette, byte[] indices, int first, int count, int stride, int channel) {
        long sum = 0;
        for (int i = 0; i < count; i++) {
            sum += Srgb.toLinear(Srgb.channel(palette.rgb()[indices[first + i * stride] & 0xff], channel));
        }
        return Srgb.fromLinear((int) (sum / count));
    }
}
