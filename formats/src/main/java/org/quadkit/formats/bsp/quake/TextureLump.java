package org.quadkit.formats.bsp.quake;

import com.google.common.collect.ImmutableList;
import java.nio.ByteBuffer;
import java.util.List;
import org.quadkit.formats.FormatException;
import org.quadkit.formats.Warnings;
import org.quadkit.formats.image.Miptex;
import org.quadkit.formats.internal.Region;
import org.quadkit.formats.internal.access.MiptexAccess;

/** Reads the texture lump. A bad slot does not affect the other textures. */
final class TextureLump {
    private TextureLump() {}

    /** Half-Life's textures have {@code ownPalettes}. */
    static ImmutableList<Miptex> read(Region lump, boolean ownPalettes, Warnings warnings) throws FormatException {
        if (lump.length() == 0) {
            return ImmutableList.of();
        }
        long count =
                lump.part("lump TEXTURES, count", 0, Integer.BYTES).buffer().getInt();
        if (count < 0) {
            warnings.warn(lump.file(), "lump TEXTURES: counts " + count + " textures; it is read as empty");
            return ImmutableList.of();
        }
        Region directory = lump.part("lump TEXTURES, directory", Integer.BYTES, count * Integer.BYTES);
        List<Integer> offsets = directory.records(Integer.BYTES, ByteBuffer::getInt);
        return ImmutableList.copyOf(MiptexAccess.readAll(lump.file(), lump.buffer(), offsets, ownPalettes, warnings));
    }
}
