package org.quadkit.converters.internal.color;

import com.google.common.base.Suppliers;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.quadkit.converters.internal.scene.AlphaTest;
import org.quadkit.converters.internal.scene.Texture;

/**
 * Turns textures into Quadricolor under one palette, keeping the meaning of their transparent and fullbright texels.
 */
public final class TextureQuantizer {
    /**
     * How far texels are blurred before four-way quantization, in 256ths. With less contrast between neighbours, a
     * single subcolour represents its texel better.
     */
    private static final int DECONTRAST = 10;

    private final QuadPalette palette;
    private final QuantizerMethod method;
    private final Supplier<RefinedTexels> refined;
    private final ColorMatcher litMatcher;
    private final @Nullable ColorMatcher unlitMatcher;

    public TextureQuantizer(QuadPalette palette, QuantizerMethod method) {
        this(palette, method, new ColorMatcher(palette.rgb(), palette.lit()));
    }

    TextureQuantizer(QuadPalette palette, QuantizerMethod method, ColorMatcher litMatcher) {
        this.palette = palette;
        this.method = method;
        refined = Suppliers.memoize(() -> new RefinedTexels(litMatcher));
        this.litMatcher = litMatcher;
        unlitMatcher = palette.unlit().length == 0 ? null : new ColorMatcher(palette.rgb(), palette.unlit());
    }

    /** With a test the result is a cut-out; without one it keeps every colour, and alpha in a plane of its own. */
    QuadTexture quantize(Texture texture, AlphaTest test) {
        MipLayout layout = MipLayout.of(texture);
        byte[] subcolors = new byte[Quadricolor.PHASES * layout.size()];
        boolean keepsAlpha = test == AlphaTest.NONE && !texture.isOpaque();
        byte[] alpha = new byte[keepsAlpha ? layout.size() : 0];
        Bitmap bitmap = Bitmap.of(texture);
        Bitmap fullbrights = unlitMatcher != null && texture.hasUnlit() ? fullbrightsOf(texture) : null;
        for (int level = 0; level < layout.levels(); level++) {
            if (level > 0) {
                bitmap = bitmap.halved();
                fullbrights = fullbrights == null ? null : fullbrights.halved();
            }
            int[] texels = level == 0 ? ownIndices(texture) : null;
            if (texels == null) {
                texels = quantizeLevel(method.of(texture), bitmap, fullbrights, level);
            }
            if (test != AlphaTest.NONE) {
                applyAlphaTest(texels, bitmap, test);
            }
            store(texels, 0, texels.length, subcolors, layout.start(level));
            for (int i = 0; keepsAlpha && i < texels.length; i++) {
                alpha[layout.start(level) + i] = (byte) (bitmap.argb()[i] >>> 24);
            }
        }
        return new QuadTexture(layout, subcolors, alpha);
    }

    /**
     * For a texture whose indices will be swapped, and so must stay what they are: a smaller level's subcolours are four
     * of the texels that it stands for. Empty if the texture is not drawn in this palette.
     */
    Optional<QuadTexture> keepIndices(Texture texture) {
        int[] own = ownIndices(texture);
        if (own == null) {
            return Optional.empty();
        }
        MipLayout layout = MipLayout.of(texture);
        byte[] subcolors = new byte[Quadricolor.PHASES * layout.size()];
        for (int level = 0; level < layout.levels(); level++) {
            int near = (1 << level) / 4;
            int far = 3 * (1 << level) / 4;
            int[] texels = new int[layout.width(level) * layout.height(level)];
            for (int i = 0; i < texels.length; i++) {
                int corner = (i / layout.width(level) * layout.width() + i % layout.width(level)) << level;
                int above = corner + near * layout.width();
                int below = corner + far * layout.width();
                texels[i] = litMatcher.ordered(
                        own[above + near] & 0xff,
                        own[above + far] & 0xff,
                        own[below + near] & 0xff,
                        own[below + far] & 0xff);
            }
            store(texels, 0, texels.length, subcolors, layout.start(level));
        }
        return Optional.of(new QuadTexture(layout, subcolors, new byte[0]));
    }

    /**
     * The subcolours of level 0 only, with alpha as screen-door transparency: 0 to 4 transparent subcolours per texel.
     */
    public byte[] stipple(Texture texture) {
        int[] texels = ownIndices(texture);
        if (texels == null) {
            texels = quantizeLevel(method.of(texture), Bitmap.of(texture), null, 0);
        }
        for (int i = 0; i < texels.length; i++) {
            int opaque = (Quadricolor.PHASES * (texture.argb()[i] >>> 24) + 127) / 255;
            texels[i] = Quadricolor.replacing(texels[i], Quadricolor.PHASES - opaque, palette.transparent());
        }
        byte[] subcolors = new byte[Quadricolor.PHASES * texels.length];
        store(texels, 0, texels.length, subcolors, 0);
        return subcolors;
    }

    /** The six faces of a sky box, without seams. */
    List<QuadTexture> quantizeBox(List<Texture> faces) {
        MipLayout layout = MipLayout.of(faces.get(0));
        List<QuadTexture> box = faces.stream()
                .map(face -> new QuadTexture(layout, new byte[Quadricolor.PHASES * layout.size()], new byte[0]))
                .toList();
        List<Bitmap> bitmaps = faces.stream().map(Bitmap::of).toList();
        for (int level = 0; level < layout.levels(); level++) {
            if (level > 0) {
                bitmaps = bitmaps.stream().map(Bitmap::halved).toList();
            }
            int[] texels = quantizeCube(method.of(faces.get(0)), bitmaps);
            int perFace = texels.length / box.size();
            for (int face = 0; face < box.size(); face++) {
                store(texels, face * perFace, perFace, box.get(face).subcolors(), layout.start(level));
            }
        }
        return box;
    }

    /**
     * The texture's own indices as solid Quadricolors, if it is in this very palette and uses only allowed indices;
     * else null.
     */
    private int @Nullable [] ownIndices(Texture texture) {
        Texture.Indexed indexed = texture.indexed();
        if (indexed == null || !Arrays.equals(indexed.palette(), palette.rgb())) {
            return null;
        }
        int[] texels = new int[indexed.indices().length];
        for (int i = 0; i < texels.length; i++) {
            int index = Byte.toUnsignedInt(indexed.indices()[i]);
            boolean keepsMeaning = index == palette.transparent() || texture.isUnlit(i);
            if (!keepsMeaning && Arrays.binarySearch(palette.lit(), index) < 0) {
                return null;
            }
            texels[i] = Quadricolor.solid(index);
        }
        return texels;
    }

    private int[] quantizeLevel(QuantizerMethod chosen, Bitmap bitmap, @Nullable Bitmap fullbrights, int level) {
        if (fullbrights == null || unlitMatcher == null) {
            return quantizeWith(chosen, bitmap, level);
        }
        int[] lit = new int[bitmap.argb().length];
        int[] unlit = new int[lit.length];
        for (int i = 0; i < lit.length; i++) {
            int share = fullbrights.argb()[i] >>> 24;
            lit[i] = share == 255
                    ? bitmap.argb()[i]
                    : remainder(bitmap.argb()[i], fullbrights.argb()[i], 255 - share);
            unlit[i] = share == 0 ? 0 : remainder(fullbrights.argb()[i], 0, share);
        }
        int[] texels = quantizeWith(chosen, new Bitmap(bitmap.width(), bitmap.height(), lit, bitmap.tiles()), level);
        for (int i = 0; i < texels.length; i++) {
            // Bright subcolours weigh more in linear light than in the sRGB mean that they stand for.
            double share = (fullbrights.argb()[i] >>> 24) / 255.0;
            double threshold = (Bayer.of4x4(i % bitmap.width(), i / bitmap.width()) + 0.5) / 16;
            int count = (int) (4 * share * Math.sqrt(share) + threshold);
            if (count > 0) {
                texels[i] = Quadricolor.replacing(texels[i], count, unlitMatcher.nearestExactly(unlit[i]));
            }
        }
        return texels;
    }

    private int[] quantizeWith(QuantizerMethod chosen, Bitmap bitmap, int level) {
        return switch (chosen) {
            case NEAREST -> ClassicQuantizers.nearest(bitmap, litMatcher);
            case FLOYD_STEINBERG -> ClassicQuantizers.floydSteinberg(bitmap, litMatcher);
            case FOUR_WAY, BY_SOURCE ->
                new FourWayQuantizer(litMatcher).quantize(bitmap.decontrasted(DECONTRAST), level > 0);
            case REFINED -> refined.get().quantize(bitmap);
        };
    }

    private int[] quantizeCube(QuantizerMethod chosen, List<Bitmap> faces) {
        if (chosen == QuantizerMethod.FOUR_WAY) {
            return new FourWayQuantizer(litMatcher).quantizeCube(faces);
        }
        return faces.stream()
                .flatMapToInt(face -> Arrays.stream(quantizeWith(chosen, face, 0)))
                .toArray();
    }

    /** Un-premultiplies: {@code whole - part}, divided by a coverage of {@code share} 255ths. */
    private static int remainder(int whole, int part, int share) {
        int rgb = 0;
        for (int channel = 0; channel < 3; channel++) {
            int lacking = Math.max(0, Srgb.channel(whole, channel) - Srgb.channel(part, channel));
            rgb = (rgb << 8) | Math.min(255, lacking * 255 / share);
        }
        return rgb;
    }

    /** The fullbright texels over transparent black, so that in smaller mip levels alpha is their coverage. */
    private static Bitmap fullbrightsOf(Texture texture) {
        int[] argb = new int[texture.argb().length];
        Arrays.setAll(argb, i -> texture.isUnlit(i) ? texture.argb()[i] | 0xff000000 : 0);
        return new Bitmap(texture.width(), texture.height(), argb, texture.tiles());
    }

    private void applyAlphaTest(int[] texels, Bitmap bitmap, AlphaTest test) {
        for (int i = 0; i < texels.length; i++) {
            int holes = Quadricolor.PHASES - bitmap.quartersPassing(i % bitmap.width(), i / bitmap.width(), test);
            texels[i] = Quadricolor.replacing(texels[i], holes, palette.transparent());
        }
    }

    private static void store(int[] texels, int first, int count, byte[] subcolors, int start) {
        ByteBuffer.wrap(subcolors).order(ByteOrder.LITTLE_ENDIAN).asIntBuffer().put(start, texels, first, count);
    }
}
