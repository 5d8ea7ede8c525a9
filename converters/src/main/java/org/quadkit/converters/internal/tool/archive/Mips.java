package org.quadkit.converters.internal.tool.archive;

import com.google.common.primitives.Ints;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.quadkit.converters.internal.color.NearestIndex;
import org.quadkit.converters.internal.color.Srgb;
import org.quadkit.formats.image.Palette;

/** Makes a texture's smaller levels from its own indices, so that they gain no hole or fullbright that it lacks. */
final class Mips {
    private final byte[] indices;
    private final int width;
    private final int[] rgb;
    private final int clear;
    private final int firstUnlit;
    private final Map<Boolean, NearestIndex> nearestByUnlit = new HashMap<>();

    /** {@code clear} is an index or -1; {@code firstUnlit} is 256 if the game has no fullbrights. */
    Mips(byte[] indices, int width, Palette palette, int clear, int firstUnlit) {
        this.indices = indices;
        this.width = width;
        this.rgb = palette.colors();
        this.clear = clear;
        this.firstUnlit = firstUnlit;
    }

    byte[] level(int level) {
        int side = 1 << level;
        int across = width / side;
        byte[] texels = new byte[indices.length / (side * side)];
        int[] block = new int[side * side];
        for (int i = 0; i < texels.length; i++) {
            int corner = (i / across * width + i % across) * side;
            Arrays.setAll(block, j -> indices[corner + j / side * width + j % side] & 0xff);
            texels[i] = (byte) merged(block);
        }
        return texels;
    }

    /** The block's majority decides between clear, lit and unlit; the colour is its mean in linear light. */
    private int merged(int[] block) {
        int[] solid = Arrays.stream(block).filter(index -> index != clear).toArray();
        if (2 * solid.length < block.length) {
            return clear;
        }
        if (Ints.min(solid) == Ints.max(solid)) {
            return solid[0];
        }
        boolean unlit =
                2 * Arrays.stream(solid).filter(index -> index >= firstUnlit).count() > solid.length;
        return nearestByUnlit
                .computeIfAbsent(unlit, this::nearestUsed)
                .of(Srgb.pack(mean(solid, 0), mean(solid, 1), mean(solid, 2)));
    }

    private int mean(int[] block, int channel) {
        return Srgb.fromLinear(Arrays.stream(block)
                        .map(index -> Srgb.toLinear(Srgb.channel(rgb[index], channel)))
                        .sum()
                / block.length);
    }

    private NearestIndex nearestUsed(boolean unlit) {
        return new NearestIndex(
                rgb,
                IntStream.range(0, indices.length)
                        .map(i -> indices[i] & 0xff)
                        .filter(index -> index != clear && (index >= firstUnlit) == unlit)
                        .distinct()
                        .sorted()
                        .toArray());
    }
}
