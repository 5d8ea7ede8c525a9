package org.quadkit.converters.internal.importer.game;

import com.google.common.base.Ascii;
import org.quadkit.formats.archive.Entry;

/** Where a file lies, on which depends how an engine looks it up. */
public final class EntryLocations {
    private EntryLocations() {}

    public static boolean isInArchive(Entry file) {
        return file.location().endsWith(":" + file.storedName());
    }

    public static boolean isInArchive(Entry file, String archiveEnding) {
        return Ascii.toLowerCase(file.location()).endsWith(archiveEnding + ":" + Ascii.toLowerCase(file.storedName()));
    }
}
