package org.quadkit.converters.internal.importer.game;

import com.google.common.base.Ascii;
import org.quadkit.formats.archive.Entry;

/** Tells archive members from loose files, since engines match their names differently. */
public final class EntryLocations {
    private EntryLocations() {}

    public static boolean isInArchive(Entry file) {
        return file.location().endsWith(":" + file.storedName());
    }

    public static boolean isInArchive(Entry file, String archiveEnding) {
        return Ascii.toLowerCase(file.location()).endsWith(archiveEnding + ":" + Ascii.toLowerCase(file.storedName()));
    }
}
