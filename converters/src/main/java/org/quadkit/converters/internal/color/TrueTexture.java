package org.quadkit.converters.internal.color;

import java.util.Arrays;
import org.quadkit.converters.internal.scene.Texture;

/** A texture's mip chain in true colour. */
public record TrueTexture(MipLayout layout, int[] argb) {
    /** With {@code dimmed}, without the {@link FilterBias}. */
    static TrueTexture of(Texture texture, boolean dimmed) {
        MipLayout layout = MipLayout.of(texture);
        int[] argb = new int[layout.size()];
        Bitmap bitmap = Bitmap.of(texture);
        for (int level = 0; level < layout.levels(); level++) {
            bitmap = level == 0 ? bitmap : bitmap.halved();
            if (dimmed) {
                FilterBias.remove(bitmap, argb, layout.start(level));
            } else {
                System.arraycopy(bitmap.argb(), 0, argb, layout.start(level), bitmap.argb().length);
            }
        }
        return new TrueTexture(layout, argb);
    }

    /** For a lightmap to multiply: in the place of alpha, each texel has the share of its colour that is fullbright. */
    static TrueTexture toLight(Texture texture, boolean dimmed) {
        TrueTexture whole = of(texture, dimmed);
        int[] argb = whole.argb;
        if (!texture.hasUnlit()) {
            for (int i = 0; i < argb.length; i++) {
                argb[i] &= 0xffffff;
            }
            return whole;
        }
        int[] only = new int[texture.argb().length];
        Arrays.setAll(only, i -> texture.isUnlit(i) ? texture.argb()[i] : 0);
        int[] unlit = of(
                        new Texture(
                                texture.name(),
                                texture.width(),
                                texture.height(),
                                only,
                                null,
                                texture.tiles(),
                                texture.mipmapped()),
                        false)
                .argb;
        for (int i = 0; i < argb.length; i++) {
            argb[i] = (Math.min(255, 255 * sum(unlit[i]) / Math.max(1, sum(argb[i]))) << 24) | (argb[i] & 0xffffff);
        }
        return whole;
    }

    private static int sum(int rgb) {
        return Srgb.red(rgb) + Srgb.green(rgb) + Srgb.blue(rgb);
    }
}
