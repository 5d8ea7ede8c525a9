package org.quadkit.formats.image;

import java.nio.ByteBuffer;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.quadkit.formats.FormatException;
import org.quadkit.formats.Warnings;
import org.quadkit.formats.archive.Entry;
import org.quadkit.formats.internal.LumpTypes;
import org.quadkit.formats.internal.Region;
import org.quadkit.formats.internal.access.MiptexAccess;

/** A texture of a Quake or Half-Life map or WAD. It may have pixels, only a name and a size, or nothing at all. */
public final class Miptex {
    static {
        MiptexAccess.SLOT.register(Miptex::readAll);
    }

    static final Miptex MISSING = new Miptex("", 0, 0, null, null);

    private final String name;
    private final int width;
    private final int height;
    private final byte @Nullable [] indices;
    private final @Nullable Palette palette;

    Miptex(String name, int width, int height, byte @Nullable [] indices, @Nullable Palette palette) {
        this.name = name;
        this.width = width;
        this.height = height;
        this.indices = indices;
        this.palette = palette;
    }

    /** Reads a WAD's entry, under the name in the WAD's directory, which the embedded one may contradict. */
    public static Miptex read(Entry entry, Warnings warnings) throws FormatException {
        byte[] content = entry.read();
        Region.of(entry.location(), content).part("header", 0, MiptexReader.HEADER_BYTES);
        int type = entry.lumpType().orElse(-1);
        boolean ownPalette = type == LumpTypes.HALF_LIFE_MIPTEX
                || (type != LumpTypes.QUAKE_MIPTEX && MiptexReader.hasPalette(content));
        Miptex stored = new MiptexReader(entry.location(), ByteBuffer.wrap(content), ownPalette, warnings).at(0);
        return new Miptex(
                type < 0 ? stored.name : entry.name(), stored.width, stored.height, stored.indices, stored.palette);
    }

    private static Miptex[] readAll(
            String file, ByteBuffer lump, List<Integer> offsets, boolean ownPalettes, Warnings warnings) {
        var reader = new MiptexReader(file, lump, ownPalettes, warnings);
        Map<Integer, Miptex> byOffset = new HashMap<>();
        return offsets.stream()
                .map(offset -> byOffset.computeIfAbsent(offset, reader::at))
                .toArray(Miptex[]::new);
    }

    /** As the file spells it; empty where the compiler did not find the texture. */
    public String name() {
        return name;
    }

    /** In texels; 0 where the size is not known. */
    public int width() {
        return width;
    }

    /** In texels; 0 where the size is not known. */
    public int height() {
        return height;
    }

    /** A copy of the full-size picture's palette indices, by rows from the top, if the file holds them. */
    public Optional<byte[]> indices() {
        return Optional.ofNullable(indices).map(byte[]::clone);
    }

    /** The colours that a Half-Life texture brings with it. */
    public Optional<Palette> palette() {
        return Optional.ofNullable(palette);
    }

    /**
     * The picture in its own palette, or else the game's. If the name starts with a brace, index 255 is transparent.
     */
    public Optional<Image> image(Palette gamePalette) {
        int clear = name.startsWith("{") ? Palette.SIZE - 1 : -1;
        return Optional.ofNullable(indices)
                .map(pixels -> Image.indexed(width, height, pixels, palette().orElse(gamePalette), clear));
    }

    /** As a decal, whose indices are the opacity of its last colour. Empty if that is pure blue, which means a mask. */
    Optional<Image> decal() {
        if (indices == null || palette == null) {
            return Optional.empty();
        }
        int ink = palette.rgb(Palette.SIZE - 1) & 0xffffff;
        int[] argb = new int[indices.length];
        for (int i = 0; i < argb.length; i++) {
            argb[i] = indices[i] << 24 | ink;
        }
        return ink == 0x0000ff ? Optional.empty() : Optional.of(Image.of(width, height, argb));
    }
}
