package org.quadkit.formats.bsp.quake;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A texture slot of a map. It may have pixels, only a name and a size, or nothing at all. */
public final class Miptex {
    static final Miptex MISSING = new Miptex("", 0, 0, null);

    private final String name;
    private final int width;
    private final int height;
    private final byte @Nullable [] indices;

    Miptex(String name, int width, int height, byte @Nullable [] indices) {
        this.name = name;
        this.width = width;
        this.height = height;
        this.indices = indices;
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

    /** A copy of the full-size picture's palette indices, by rows from the top, if the map holds them. */
    public Optional<byte[]> indices() {
        return Optional.ofNullable(indices).map(byte[]::clone);
    }
}
