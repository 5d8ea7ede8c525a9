package org.quadkit.formats.internal.access;

import java.nio.ByteBuffer;
import java.util.List;
import org.quadkit.formats.Warnings;
import org.quadkit.formats.image.Miptex;

/** Lets the reader of maps make textures. */
public final class MiptexAccess {

    public static final AccessorSlot<Accessor> SLOT = new AccessorSlot<>(Miptex.class);

    /** What {@link Miptex} registers. */
    public interface Accessor {
        Miptex[] readAll(String file, ByteBuffer lump, List<Integer> offsets, boolean ownPalettes, Warnings warnings);
    }

    private MiptexAccess() {}

    /**
     * Reads the textures of a map's lump. A bad one gets a warning and costs only its own picture.
     *
     * @param offsets where each begins in the remaining bytes of {@code lump}; -1 stands for an empty slot
     * @param ownPalettes whether each has a palette after its last mip, as in Half-Life
     */
    public static List<Miptex> readAll(
            String file, ByteBuffer lump, List<Integer> offsets, boolean ownPalettes, Warnings warnings) {
        return List.of(SLOT.get().readAll(file, lump, offsets, ownPalettes, warnings));
    }
}
