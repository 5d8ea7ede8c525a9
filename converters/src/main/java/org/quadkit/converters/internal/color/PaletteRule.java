package org.quadkit.converters.internal.color;

import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.quadkit.converters.internal.scene.Texture;
import org.quadkit.converters.internal.scene.World;
import org.quadkit.formats.image.Palette;

/**
 * How the palette of a scene or picture is chosen: fitted to its colours, or given.
 *
 * @param given unless it is fitted, the palette to use; null for the game's
 */
public record PaletteRule(boolean fitted, @Nullable Palette given, IndexRange range) {
    public static final PaletteRule FITTED = new PaletteRule(true, null, IndexRange.ALL);

    private static final int QUAKE_FIRST_UNLIT = 224;
    private static final int MAX_SAMPLES = 1 << 19;

    public int @Nullable [] givenColors() {
        return given == null ? null : given.colors();
    }

    public @Nullable IndexRange givenRange() {
        return fitted ? null : range;
    }

    public SceneColors colorsOf(World world, QuantizerMethod method) {
        return fitted
                ? SceneColors.fitted(world, range, method)
                : SceneColors.given(world, rgb(world.textures()), range, method);
    }

    public QuadPalette paletteOf(Texture picture) {
        boolean holes = !picture.isOpaque();
        if (!fitted) {
            int[] rgb = rgb(Stream.of(picture));
            // True colour must not land on the game's fullbrights by accident.
            boolean reservesFullbrights = given == null && picture.indexed() == null && range.equals(IndexRange.ALL);
            return QuadPalette.given(rgb, range, reservesFullbrights ? QUAKE_FIRST_UNLIT : QuadPalette.SIZE, holes);
        }
        ColorHistogram colors = new ColorHistogram();
        int[] argb = picture.argb();
        // An odd stride, so that the samples do not fall in the same columns of every row.
        for (int i = 0; i < argb.length; i += (argb.length / MAX_SAMPLES) | 1) {
            colors.add(argb[i], (argb[i] >>> 24) / 255.0);
        }
        return PaletteFitter.fit(colors, range, new int[0], holes);
    }

    private int[] rgb(Stream<Texture> textures) {
        if (given != null) {
            return given.colors();
        }
        return textures.map(Texture::indexed)
                .filter(Objects::nonNull)
                .map(Texture.Indexed::palette)
                .findFirst()
                .orElseGet(() -> Palette.quake().colors());
    }
}
