package org.quadkit.converters.internal.assembly;

import org.quadkit.converters.internal.importer.GameLogic;
import org.quadkit.converters.internal.pack.Pack;
import org.quadkit.converters.internal.pack.content.PackSettings;
import org.quadkit.converters.internal.pack.content.PackedScene;
import org.quadkit.formats.FormatException;
import org.quadkit.formats.Warnings;
import org.quadkit.formats.archive.Entry;

/** Opens a pack's map and sets it going, which the pack cannot do, since it knows no game. */
public final class PackedMap {
    private PackedMap() {}

    public static PackedScene load(Pack pack, Entry map, PackSettings settings, Warnings warnings)
            throws FormatException {
        PackedScene stored = pack.map(map, settings, warnings);
        return new PackedScene(GameLogic.addedTo(stored.world(), warnings), stored.colors());
    }
}
