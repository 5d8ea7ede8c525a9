package org.quadkit.converters.internal.pack.content;

import java.util.List;
import java.util.function.Consumer;
import org.quadkit.converters.internal.scene.World;
import org.quadkit.formats.FormatException;
import org.quadkit.formats.Warnings;
import org.quadkit.formats.archive.Entry;

/** Reads a pack of one version. Entries have the names that they had in the source. Thread-safe. */
public interface PackReader {
    Manifest manifest();

    List<Entry> maps() throws FormatException;

    List<PackedAsset> assets() throws FormatException;

    /** The readmes and licences. */
    List<Entry> texts() throws FormatException;

    /** The variant of a map that the settings ask for. The warnings from loading its source are given again. */
    PackedScene scene(Entry map, PackSettings settings, Warnings warnings) throws FormatException;

    /** The full variant of a map, without its emission and Quadricolor set. */
    World outline(Entry map) throws FormatException;

    /** Reads each distinct variant of a map in turn. {@code damage} hears only of faults in the pack itself. */
    void forEachScene(Entry map, Warnings damage, Consumer<PackedScene> action) throws FormatException;
}
