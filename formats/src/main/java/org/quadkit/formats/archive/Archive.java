package org.quadkit.formats.archive;

import java.io.ByteArrayInputStream;
import java.io.Closeable;
import java.io.IOException;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.quadkit.formats.FileKind;
import org.quadkit.formats.FormatException;
import org.quadkit.formats.Warnings;
import org.quadkit.formats.internal.Failures;

/** A folder, PAK, WAD, PK3 (any ZIP), 7z or tar. Names match in any ASCII case and with either slash. Thread-safe. */
public abstract sealed class Archive implements Closeable permits Folder, ListedArchive {
    private final String location;

    Archive(String location) {
        this.location = location;
    }

    /** Opens a folder, or an archive of the kind that its content shows. */
    public static Archive open(Path path) throws FormatException {
        if (Files.isDirectory(path)) {
            return new Folder(path, Warnings.IGNORE);
        }
        try {
            return ArchiveReaders.open(path.toString(), Files.newByteChannel(path), new Spool.Budget());
        } catch (IOException e) {
            throw Failures.of(path.toString(), "cannot be opened", e);
        }
    }

    /** Opens an archive held in memory; messages call it {@code location}. */
    public static Archive open(String location, byte[] content) throws FormatException {
        SeekableByteChannel channel = new SeekableInMemoryByteChannel(content.clone());
        return ArchiveReaders.open(location, channel, new Spool.Budget());
    }

    /** An archive of the given names and contents, in the map's order. */
    public static Archive of(String location, Map<String, byte[]> files) {
        List<Entry> entries = new ArrayList<>();
        files.forEach((name, content) -> {
            byte[] copy = content.clone();
            entries.add(new Entry(name, copy.length, location + ":" + name, () -> new ByteArrayInputStream(copy)));
        });
        return of(location, entries);
    }

    /** An archive of entries gathered from elsewhere. Of two with the same name the first wins. */
    public static Archive of(String location, List<Entry> entries) {
        return new ListedArchive(location, entries, ListedArchive.Winner.FIRST, () -> {});
    }

    /** As {@link #of(String, List)}, for renamed entries of {@code owner}, which lose their old names. Closing the result closes {@code owner}. */
    public static Archive of(String location, List<Entry> entries, Archive owner) {
        List<Entry> afresh = entries.stream()
                .map(entry -> new Entry(entry.name(), entry.size(), entry.location(), entry::open))
                .toList();
        return new ListedArchive(location, afresh, ListedArchive.Winner.FIRST, owner);
    }

    /** Whether a file that starts with these bytes (512 are enough) is an archive that {@link #open} reads. */
    public static boolean recognizes(byte[] start) {
        return ArchiveReaders.kindOf(start).family() == FileKind.Family.ARCHIVE;
    }

    /** Whether the file is an archive that {@link #open} reads. */
    public static boolean recognizes(Entry file) throws FormatException {
        return recognizes(file.readStart(ArchiveReaders.START_SIZE));
    }

    /** The archive's path, for messages. */
    public final String location() {
        return location;
    }

    /** Every file in stored order, duplicates included. A folder's are sorted by name. */
    public final List<Entry> entries() {
        return entriesUnder("");
    }

    /** As {@link #entries}, but only those at any depth below {@code folder}. */
    public abstract List<Entry> entriesUnder(String folder);

    /**
     * The entry that the game would load: of duplicates, a PAK's or WAD's first and any other's last. A name is tried as it
     * stands, then with its {@code ..} steps resolved.
     */
    public abstract Optional<Entry> find(String name);

    /** Releases the file; its entries can no longer be read. */
    @Override
    public abstract void close();

    @Override
    public final String toString() {
        return location;
    }
}
