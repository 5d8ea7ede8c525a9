package org.quadkit.formats.bsp.quake;

import com.google.common.collect.ImmutableList;
import java.util.HashMap;
import java.util.Map;
import org.quadkit.formats.FormatException;
import org.quadkit.formats.Warnings;
import org.quadkit.formats.image.Miptex;
import org.quadkit.formats.image.MiptexReader;
import org.quadkit.formats.internal.Region;

/** Reads the texture lump. A bad slot costs only its own picture. */
final class TextureLump {
    private TextureLump() {}

    /** Half-Life's textures have {@code ownPalettes}. */
    static ImmutableList<Miptex> read(Region lump, boolean ownPalettes, Warnings warnings) throws FormatException {
        if (lump.length() == 0) {
            return ImmutableList.of();
        }
        long count =
                lump.part("lump TEXTURES, count", 0, Integer.BYTES).buffer().getInt();
        Region directory = lump.part("lump TEXTURES, directory", Integer.BYTES, count * Integer.BYTES);
        var reader = new MiptexReader(lump.file(), lump.buffer(), ownPalettes, warnings);
        Map<Integer, Miptex> byOffset = new HashMap<>();
        return directory.records(Integer.BYTES, entry -> byOffset.computeIfAbsent(entry.getInt(), reader::at));
    }
}
