package org.quadkit.converters.internal.color;

import com.google.common.base.Suppliers;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.quadkit.converters.internal.scene.AlphaTest;
import org.quadkit.converters.internal.scene.Lightmap;
import org.quadkit.converters.internal.scene.Material;
import org.quadkit.converters.internal.scene.Sky;
import org.quadkit.converters.internal.scene.Texture;
import org.quadkit.converters.internal.scene.World;

/** A world's palette and everything made from it. Textures are converted when first asked for, on any thread. */
public final class SceneColors {
    private record TextureKey(Texture texture, AlphaTest test) {}

    private record TrueKey(Texture texture, boolean dimmed, boolean toLight) {}

    private final StoredColors stored;
    private final ColorMaps maps;
    private final TextureQuantizer quantizer;
    private final Map<TextureKey, Supplier<QuadTexture>> quadTextures = new ConcurrentHashMap<>();
    private final Map<TrueKey, Supplier<TrueTexture>> trueTextures = new ConcurrentHashMap<>();

    private final boolean quantizesLast;

    private SceneColors(World world, QuadPalette palette, Tints tints, QuantizerMethod method, boolean isFitted) {
        this(world, StoredColors.of(palette, tints), method, isFitted);
    }

    /** Reuses stored data for this world. {@code method} quantizes the textures that are not stored. */
    public SceneColors(World world, StoredColors stored, QuantizerMethod method, boolean isFitted) {
        quantizesLast = isFitted && method == QuantizerMethod.BY_SOURCE;
        this.stored = stored;
        QuadPalette palette = stored.palette();
        ColorMatcher litMatcher = new ColorMatcher(palette.rgb(), palette.lit());
        maps = new ColorMaps(stored, litMatcher);
        quantizer = new TextureQuantizer(palette, method, litMatcher);
        for (Material material : world.materials()) {
            Sky sky = material.sky();
            if (sky != null) {
                registerSkybox(sky.box());
            }
        }
    }

    /** With a palette made for the world. */
    public static SceneColors fitted(World world, IndexRange range, QuantizerMethod method) {
        SceneColorSampler sampler = new SceneColorSampler(world);
        int[] unlitColors = world.textures()
                .filter(Texture::hasUnlit)
                .flatMapToInt(texture -> IntStream.range(0, texture.argb().length)
                        .filter(texture::isUnlit)
                        .map(texel -> texture.argb()[texel] & 0xffffff))
                .distinct()
                .sorted()
                .toArray();
        return new SceneColors(
                world, PaletteFitter.fit(sampler.colors(), range, unlitColors, true), sampler.tints(), method, true);
    }

    /** With a given palette. If the world's 8-bit textures are drawn in it, it has their fullbright range too. */
    public static SceneColors given(World world, int[] rgb, IndexRange range, QuantizerMethod method) {
        int firstUnlit = world.textures()
                .map(Texture::indexed)
                .filter(Objects::nonNull)
                .filter(indexed -> Arrays.equals(indexed.palette(), rgb))
                .mapToInt(Texture.Indexed::firstUnlit)
                .min()
                .orElse(QuadPalette.SIZE);
        return new SceneColors(
                world,
                QuadPalette.given(rgb, range, firstUnlit, true),
                new SceneColorSampler(world).tints(),
                method,
                false);
    }

    public QuadPalette palette() {
        return stored.palette();
    }

    public Tints tints() {
        return stored.tints();
    }

    public Optional<StoredColors.Light> storedLight(Lightmap lightmap) {
        return Optional.ofNullable(stored.lights().get(lightmap));
    }

    public ColorMaps maps() {
        return maps;
    }

    /** The texture in Quadricolor: with transparent indices under an alpha test, and else with an alpha plane. */
    public QuadTexture quadTexture(Texture texture, AlphaTest test) {
        return quadTextures
                .computeIfAbsent(
                        new TextureKey(texture, test), key -> storedOr(key, () -> quantizer.quantize(texture, test)))
                .get();
    }

    /** The texture for a palette swap: if it is drawn in this palette, every level keeps to its own indices. */
    public QuadTexture swappableTexture(Texture texture, AlphaTest test) {
        return quantizer.keepIndices(texture).orElseGet(() -> quadTexture(texture, test));
    }

    /** {@code dimmed} is for dithered filtering: see {@link FilterBias}. */
    public TrueTexture trueTexture(Texture texture, boolean dimmed) {
        return trueTextures
                .computeIfAbsent(
                        new TrueKey(texture, dimmed, false),
                        key -> Suppliers.memoize(() -> TrueTexture.of(texture, dimmed)))
                .get();
    }

    /** As {@link TrueTexture#toLight} makes it. */
    public TrueTexture textureToLight(Texture texture, boolean dimmed) {
        return trueTextures
                .computeIfAbsent(
                        new TrueKey(texture, dimmed, true),
                        key -> Suppliers.memoize(() -> TrueTexture.toLight(texture, dimmed)))
                .get();
    }

    /**
     * Whether 8-bit frames are shaded in true colour and quantized last. If the user has chosen the palette or the
     * quantizer, they are made of Quadricolor textures and colour maps instead, which show that choice.
     */
    public boolean quantizesLast() {
        return quantizesLast;
    }

    /** How many textures have been asked for so far, as a measure of progress. */
    public int texturesBegun() {
        return Math.max(quadTextures.size(), trueTextures.size());
    }

    private void registerSkybox(List<Texture> faces) {
        Supplier<List<QuadTexture>> box = Suppliers.memoize(() -> quantizer.quantizeBox(faces));
        for (int i = 0; i < faces.size(); i++) {
            int face = i;
            quadTextures.computeIfAbsent(
                    new TextureKey(faces.get(face), AlphaTest.NONE),
                    key -> storedOr(key, () -> box.get().get(face)));
        }
    }

    private Supplier<QuadTexture> storedOr(TextureKey key, Supplier<QuadTexture> made) {
        return Suppliers.memoize(
                () -> stored.textures().apply(key.texture, key.test).orElseGet(made));
    }
}
