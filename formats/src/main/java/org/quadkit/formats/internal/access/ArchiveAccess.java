package org.quadkit.formats.internal.access;

import java.util.List;
import org.quadkit.formats.Warnings;
import org.quadkit.formats.archive.Archive;
import org.quadkit.formats.archive.Entry;
import org.quadkit.formats.archive.SearchPath;

/** The unpromised parts of archives and search paths. */
public final class ArchiveAccess {

    public static final AccessorSlot<EntryAccessor> ENTRY = new AccessorSlot<>(Entry.class);
    public static final AccessorSlot<ArchiveAccessor> ARCHIVE = new AccessorSlot<>(Archive.class);
    public static final AccessorSlot<SearchPathAccessor> SEARCH_PATH = new AccessorSlot<>(SearchPath.class);

    /** What {@link Entry} registers. */
    public interface EntryAccessor {
        Entry lump(String name, String location, byte[] content, int lumpType);
    }

    /** What {@link Archive} registers. */
    public interface ArchiveAccessor {
        Archive view(Archive owner, List<Entry> entries);
    }

    /** What {@link SearchPath} registers. */
    public interface SearchPathAccessor {
        SearchPath download(Archive archive, Warnings warnings);

        boolean outranks(SearchPath path, Entry one, Entry other);
    }

    private ArchiveAccess() {}

    /** A WAD's lump held in memory; messages call it {@code location}. */
    public static Entry lump(String name, String location, byte[] content, int lumpType) {
        return ENTRY.get().lump(name, location, content, lumpType);
    }

    /** An archive of renamed entries of {@code owner}, which lose their old names. Closing it closes {@code owner}. */
    public static Archive view(Archive owner, List<Entry> entries) {
        return ARCHIVE.get().view(owner, entries);
    }

    /** Takes over an open archive, and looks into it as {@link SearchPath#open(List, Warnings)} does. */
    public static SearchPath download(Archive archive, Warnings warnings) {
        return SEARCH_PATH.get().download(archive, warnings);
    }

    /**
     * Whether {@code one} comes from a stronger game directory than {@code other}. The archives of one folder rank
     * alike, and an entry from outside the path ranks above all.
     */
    public static boolean outranks(SearchPath path, Entry one, Entry other) {
        return SEARCH_PATH.get().outranks(path, one, other);
    }
}
