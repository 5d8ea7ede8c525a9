package org.quadkit.converters.internal.scene;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A picture as a material uses it, before quantization. Importers make one instance for each picture and use, and
 * textures are told apart by identity.
 *
 * @param argb rows from the top. A hole has alpha 0 and, so that filtering shows no fringe, its neighbours' colour.
 * @param indexed the original indices of an 8-bit picture
 * @param tiles whether it repeats; if not, coordinates stop at its edges
 * @param mipmapped whether smaller copies stand in for it at a distance
 */
public record Texture(
        String name,
        int width,
        int height,
        int[] argb,
        @Nullable Indexed indexed,
        boolean tiles,
        boolean mipmapped) {
    /** The longest side that the renderer's 16-bit texel arithmetic takes. */
    public static final int MAX_SIDE = 8192;

    /**
     * An 8-bit picture's texels.
     *
     * @param palette 256 RGB colours
     * @param firstUnlit indices from this one up ignore light (unless they are holes); 256 where none do
     */
    public record Indexed(byte[] indices, int[] palette, int firstUnlit) {}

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

    public boolean isOpaque() {
        return Arrays.stream(argb).allMatch(texel -> texel >>> 24 == 0xff);
    }

    public boolean hasUnlit() {
        return indexed != null && IntStream.range(0, argb.length).anyMatch(this::isUnlit);
    }

    /** Whether the texel at {@code index} shows its own colour whatever the light. */
    public boolean isUnlit(int index) {
        return indexed != null
                && Byte.toUnsignedInt(indexed.indices()[index]) >= indexed.firstUnlit()
                && argb[index] >>> 24 != 0;
    }
}
