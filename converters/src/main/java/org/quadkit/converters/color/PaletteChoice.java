package org.quadkit.converters.color;

import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.quadkit.converters.internal.color.ColorHistogram;
import org.quadkit.converters.internal.color.IndexRange;
import org.quadkit.converters.internal.color.Method;
import org.quadkit.converters.internal.color.PaletteFitter;
import org.quadkit.converters.internal.color.QuadPalette;
import org.quadkit.converters.internal.color.SceneColors;
import org.quadkit.converters.internal.scene.Texture;
import org.quadkit.converters.internal.scene.World;
import org.quadkit.formats.image.Palette;

/** Which 256 colours to quantize to. Immutable. */
public final class PaletteChoice {
    private static final int QUAKE_FIRST_UNLIT = 224;
    private static final int MOST_SAMPLES = 1 << 19;

    private final boolean fitted;
    private final @Nullable Palette given;
    private final IndexRange range;

    private PaletteChoice(boolean fitted, @Nullable Palette given, IndexRange range) {
        this.fitted = fitted;
        this.given = given;
        this.range = range;
    }

    /** Colours made for the map or picture. */
    public static PaletteChoice fit() {
        return new PaletteChoice(true, null, IndexRange.ALL);
    }

    /** The palette of the source's 8-bit pictures, or Quake's where it has none. */
    public static PaletteChoice game() {
        return new PaletteChoice(false, null, IndexRange.ALL);
    }

    /** A palette of the caller's. */
    public static PaletteChoice of(Palette palette) {
        return new PaletteChoice(false, palette, IndexRange.ALL);
    }

    /**
     * Keeps the quantizer to the indices from {@code first} to {@code last}, both included.
     *
     * @throws IllegalArgumentException unless they run upward within 0 to 255
     */
    public PaletteChoice withRange(int first, int last) {
        return new PaletteChoice(fitted, given, new IndexRange(first, last));
    }

    /** No API: for Quadkit's own modules. */
    public IndexRange range() {
        return range;
    }

    /** No API: for Quadkit's own modules. */
    public int @Nullable [] givenColors() {
        return given == null ? null : given.colors();
    }

    /** No API: for Quadkit's own modules. */
    public @Nullable IndexRange givenRange() {
        return fitted ? null : range;
    }

    /** No API: for Quadkit's own modules. */
    public SceneColors colorsOf(World world, Method method) {
        return fitted
                ? SceneColors.fitted(world, range, method)
                : SceneColors.given(world, rgb(world.textures()), range, method);
    }

    QuadPalette paletteOf(Texture picture) {
        boolean holes = !picture.isOpaque();
        if (!fitted) {
            int[] rgb = rgb(Stream.of(picture));
            // True colour must not land on the game's fullbrights by accident.
            boolean sparesUnlit = given == null && picture.indexed() == null && range.equals(IndexRange.ALL);
            return QuadPalette.given(rgb, range, sparesUnlit ? QUAKE_FIRST_UNLIT : QuadPalette.SIZE, holes);
        }
        ColorHistogram colors = new ColorHistogram();
        int[] argb = picture.argb();
        // An odd step, so that it does not follow a column.
        for (int i = 0; i < argb.length; i += (argb.length / MOST_SAMPLES) | 1) {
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
