package org.quadkit.converters.internal.color;

import com.google.common.base.Suppliers;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.quadkit.converters.internal.scene.AlphaTest;
import org.quadkit.converters.internal.scene.Lightmap;
import org.quadkit.converters.internal.scene.Material;
import org.quadkit.converters.internal.scene.Sky;
import org.quadkit.converters.internal.scene.Texture;
import org.quadkit.converters.internal.scene.World;
import org.quadkit.formats.internal.Background;

/** A world's palette and everything made from it. Textures are converted when first asked for, on any thread. */
public final class SceneColors {
    private record TextureKey(Texture texture, AlphaTest test) {}

    private record TrueKey(Texture texture, boolean dimmed, boolean toLight) {}

    /** All that waits for the palette. */
    private record Quantization(StoredColors stored, ColorMaps maps, TextureQuantizer quantizer) {
        static Quantization of(StoredColors stored, QuantizerMethod method) {
            QuadPalette palette = stored.palette();
            var litMatcher = new ColorMatcher(palette.rgb(), palette.lit());
            return new Quantization(
                    stored, new ColorMaps(stored, litMatcher), new TextureQuantizer(palette, method, litMatcher));
        }
    }

    private final Supplier<Quantization> quantization;
    private final Map<TextureKey, Supplier<QuadTexture>> quadTextures = new ConcurrentHashMap<>();
    private final Map<TrueKey, Supplier<TrueTexture>> trueTextures = new ConcurrentHashMap<>();

    private final boolean quantizesLast;

    /** Reuses stored data for this world. {@code method} quantizes the textures that are not stored. */
    public SceneColors(World world, StoredColors stored, QuantizerMethod method, boolean mayQuantizeLast) {
        this(world, () -> stored, method, mayQuantizeLast);
    }

    private SceneColors(World world, Supplier<StoredColors> stored, QuantizerMethod method, boolean mayQuantizeLast) {
        quantizesLast = mayQuantizeLast && method == QuantizerMethod.BY_SOURCE;
        quantization = Suppliers.memoize(() -> Quantization.of(stored.get(), method));
        for (Material material : world.materials()) {
            Sky sky = material.sky();
            if (sky != null) {
                registerSkybox(sky.box());
            }
        }
    }

    /** With a palette made for the world, when something first needs it. */
    public static SceneColors fitted(World world, IndexRange range, QuantizerMethod method) {
        return new SceneColors(world, () -> fit(world, range), method, true);
    }

    private static StoredColors fit(World world, IndexRange range) {
        Supplier<int[]> unlitColors = Background.start(() -> world.textures()
                .distinct()
                .flatMapToInt(Texture::unlitColors)
                .distinct()
                .sorted()
                .toArray());
        var sampler = new SceneColorSampler(world);
        return StoredColors.of(PaletteFitter.fit(sampler.colors(), range, unlitColors.get(), true), sampler.tints());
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
        QuadPalette palette = QuadPalette.given(rgb, range, firstUnlit, true);
        return new SceneColors(
                world, () -> StoredColors.of(palette, new SceneColorSampler(world).tints()), method, false);
    }

    /** Begins to make the palette on another thread. */
    public void startPalette() {
        Background.start(quantization);
    }

    public QuadPalette palette() {
        return quantization.get().stored.palette();
    }

    public Tints tints() {
        return quantization.get().stored.tints();
    }

    public Optional<StoredColors.Light> storedLight(Lightmap lightmap) {
        return Optional.ofNullable(quantization.get().stored.lights().get(lightmap));
    }

    public ColorMaps maps() {
        return quantization.get().maps;
    }

    /** The texture in Quadricolor: with transparent indices under an alpha test, and else with an alpha plane. */
    public QuadTexture quadTexture(Texture texture, AlphaTest test) {
        return quadTextures
                .computeIfAbsent(
                        new TextureKey(texture, test),
                        key -> storedOr(key, () -> quantization.get().quantizer.quantize(texture, test)))
                .get();
    }

    /** The texture for a palette swap: if it is drawn in this palette, every level keeps to its own indices. */
    public QuadTexture swappableTexture(Texture texture, AlphaTest test) {
        return quantization.get().quantizer.keepIndices(texture).orElseGet(() -> quadTexture(texture, test));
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
        Supplier<List<QuadTexture>> box =
                Suppliers.memoize(() -> quantization.get().quantizer.quantizeBox(faces));
        for (int i = 0; i < faces.size(); i++) {
            int face = i;
            quadTextures.computeIfAbsent(
                    new TextureKey(faces.get(face), AlphaTest.NONE),
                    key -> storedOr(key, () -> box.get().get(face)));
        }
    }

    private Supplier<QuadTexture> storedOr(TextureKey key, Supplier<QuadTexture> made) {
        return Suppliers.memoize(() -> quantization
                .get()
                .stored
                .textures()
                .apply(key.texture, key.test)
                .orElseGet(made));
    }
}
