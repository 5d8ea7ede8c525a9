package org.quadkit.converters.internal.color;

import org.quadkit.converters.internal.scene.Texture;

/** A texture's mip chain in true colour. */
public record TrueTexture(MipLayout layout, int[] argb) {
    static TrueTexture of(Texture texture) {
        MipLayout layout = MipLayout.of(texture);
        int[] argb = new int[layout.size()];
        Bitmap bitmap = Bitmap.of(texture);
        for (int level = 0; level < layout.levels(); level++) {
            bitmap = level == 0 ? bitmap : bitmap.halved();
            System.arraycopy(bitmap.argb(), 0, argb, layout.start(level), bitmap.argb().length);
        }
        return new TrueTexture(layout, argb);
    }
}
