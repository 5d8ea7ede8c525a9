package org.quadkit.converters.internal.scene;

import java.util.List;

/**
 * Shows other palette colours in place of a texture's own.
 *
 * @param steps for each step of a loop, the index that each of the 256 becomes
 */
public record PaletteSwap(List<int[]> steps, float perSecond) {
    public int stepAt(double seconds) {
        return Math.floorMod((long) Math.floor(seconds * perSecond), steps.size());
    }

    /** Bakes a material's swaps into recoloured copies of its 8-bit textures. True-colour textures are unchanged. */
    public static Material unrolled(Material material) {
        return material.withStages(material.stages().stream()
                .map(stage -> stage.paint() instanceof Paint.Frames frames && frames.swap() != null
                        ? stage.withPaint(frames.swap().unrolled(frames))
                        : stage)
                .toList());
    }

    private Paint unrolled(Paint.Frames frames) {
        List<Texture> copies = frames.textures().stream()
                .flatMap(texture -> steps.stream().map(step -> recolored(texture, step)))
                .toList();
        return new Paint.Frames(copies, steps.size() > 1 ? perSecond : frames.perSecond());
    }

    private static Texture recolored(Texture texture, int[] step) {
        Texture.Indexed indexed = texture.indexed();
        if (indexed == null) {
            return texture;
        }
        byte[] indices = indexed.indices().clone();
        int[] argb = texture.argb().clone();
        for (int i = 0; i < indices.length; i++) {
            int index = Byte.toUnsignedInt(indices[i]);
            if (step[index] != index && argb[i] >>> 24 != 0) {
                indices[i] = (byte) step[index];
                argb[i] = (argb[i] & 0xff000000) | indexed.palette()[step[index]];
            }
        }
        var swapped = new Texture.Indexed(indices, indexed.palette(), indexed.firstUnlit());
        return new Texture(
                texture.name(), texture.width(), texture.height(), argb, swapped, texture.tiles(), texture.mipmapped());
    }
}
