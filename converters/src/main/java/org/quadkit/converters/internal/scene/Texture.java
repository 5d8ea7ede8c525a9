package org.quadkit.converters.internal.scene;

import com.google.common.base.Suppliers;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A picture as a material uses it, before quantization. Importers make one instance for each picture and use, and
 * textures are told apart by identity.
 */
public final class Texture {
    /** The longest side that the renderer's 16-bit texel arithmetic takes. */
    public static final int MAX_SIDE = 8192;

    /**
     * An 8-bit picture's texels.
     *
     * @param palette 256 RGB colours
     * @param firstUnlit indices from this one up are fullbright (unless they are transparent); 256 if none are
     */
    public record Indexed(byte[] indices, int[] palette, int firstUnlit) {}

    private final String name;
    private final int width;
    private final int height;
    private final Supplier<int[]> argb;
    private final Supplier<Optional<Indexed>> indexed;
    private final boolean tiles;
    private final boolean mipmapped;
    private final Supplier<Boolean> opaque;

    public Texture(
            String name,
            int width,
            int height,
            int[] argb,
            @Nullable Indexed indexed,
            boolean tiles,
            boolean mipmapped) {
        this(name, width, height, () -> argb, false, indexed, tiles, mipmapped);
    }

    /** A texture whose texels are loaded lazily. With {@code surelyOpaque}, {@link #isOpaque} does not load them. */
    public Texture(
            String name,
            int width,
            int height,
            Supplier<int[]> texels,
            boolean surelyOpaque,
            @Nullable Indexed indexed,
            boolean tiles,
            boolean mipmapped) {
        this(
                name,
                width,
                height,
                texels,
                Suppliers.ofInstance(Optional.ofNullable(indexed)),
                surelyOpaque,
                tiles,
                mipmapped);
    }

    private Texture(
            String name,
            int width,
            int height,
            Supplier<int[]> texels,
            Supplier<Optional<Indexed>> indexed,
            boolean surelyOpaque,
            boolean tiles,
            boolean mipmapped) {
        this.name = name;
        this.width = width;
        this.height = height;
        this.indexed = indexed;
        this.tiles = tiles;
        this.mipmapped = mipmapped;
        argb = Suppliers.memoize(texels::get);
        opaque = Suppliers.memoize(() -> surelyOpaque || hasNoAlpha(argb.get()));
    }

    /** A clamped, mipmapped texture of this size, whose texels and indices are those that {@code made} will have. */
    public static Texture deferred(String name, int width, int height, boolean surelyOpaque, Supplier<Texture> made) {
        return new Texture(
                name,
                width,
                height,
                () -> made.get().argb(),
                () -> made.get().indexed.get(),
                surelyOpaque,
                false,
                true);
    }

    /** A repeating, mipmapped, true-colour texture. */
    public static Texture tiling(String name, int width, int height, int[] argb) {
        return new Texture(name, width, height, argb, null, true, true);
    }

    /** The grey chequerboard that stands in for a picture that is missing. */
    public static Texture placeholder(String name) {
        int side = 64;
        int[] argb = new int[side * side];
        for (int i = 0; i < argb.length; i++) {
            boolean dark = (i % side < side / 2) == (i / side < side / 2);
            argb[i] = dark ? 0xff505050 : 0xff909090;
        }
        return tiling(name, side, side, argb);
    }

    public String name() {
        return name;
    }

    public int width() {
        return width;
    }

    public int height() {
        return height;
    }

    /** Rows from the top. A hole has alpha 0 and, so that filtering shows no fringe, its neighbours' colour. */
    public int[] argb() {
        return argb.get();
    }

    /** The original indices of an 8-bit picture. */
    public @Nullable Indexed indexed() {
        return indexed.get().orElse(null);
    }

    /** Whether it repeats; if not, coordinates are clamped to its edges. */
    public boolean tiles() {
        return tiles;
    }

    /** Whether it is drawn with mipmaps. */
    public boolean mipmapped() {
        return mipmapped;
    }

    public boolean isOpaque() {
        return opaque.get();
    }

    public boolean hasUnlit() {
        return unlitColors().findAny().isPresent();
    }

    /** The RGB colours of the fullbright texels, some perhaps more than once. */
    public IntStream unlitColors() {
        IntStream.Builder colors = IntStream.builder();
        Indexed original = indexed();
        if (original != null) {
            byte[] indices = original.indices();
            int firstUnlit = original.firstUnlit();
            int[] lastOfIndex = new int[256];
            for (int texel = 0; texel < indices.length; texel++) {
                int index = indices[texel] & 0xff;
                if (index >= firstUnlit && argb()[texel] != lastOfIndex[index] && isUnlit(texel)) {
                    lastOfIndex[index] = argb()[texel];
                    colors.add(lastOfIndex[index] & 0xffffff);
                }
            }
        }
        return colors.build();
    }

    /** Whether the texel at {@code index} is fullbright: unaffected by light. */
    public boolean isUnlit(int index) {
        Indexed original = indexed();
        return original != null
                && Byte.toUnsignedInt(original.indices()[index]) >= original.firstUnlit()
                && argb()[index] >>> 24 != 0;
    }

    @Override
    public String toString() {
        return name;
    }

    public static boolean hasNoAlpha(int[] argb) {
        int all = -1;
        for (int texel : argb) {
            all &= texel;
        }
        return all >>> 24 == 0xff;
    }
}
