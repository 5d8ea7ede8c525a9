package org.quadkit.formats.archive;

import java.io.Closeable;
import java.io.IOException;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.jspecify.annotations.Nullable;
import org.quadkit.formats.FormatException;
import org.quadkit.formats.Warnings;
import org.quadkit.formats.internal.Failures;
import org.quadkit.formats.internal.SizeLimits;
import org.quadkit.formats.internal.access.ArchiveAccess;

/**
 * A folder, PAK, WAD, PK3 (any ZIP), 7z or tar. Names match in any ASCII case and with either slash. Threads may share
 * it, but as with any file channel, interrupting one while it reads closes the file for all.
 */
public abstract sealed class Archive implements Closeable permits Folder, ListedArchive {
    static {
        ArchiveAccess.ARCHIVE.register(Archive::viewOf);
    }

    private static final int MAX_IN_MEMORY = 16 << 20;

    private final String location;

    Archive(String location) {
        this.location = location;
    }

    /**
     * Opens a folder, or an archive of the kind that its content shows. An archive whose list of entries is damaged is
     * refused, and a damaged entry fails when it is read.
     */
    public static Archive open(Path path) throws FormatException {
        return Files.isDirectory(path) ? new Folder(path, Warnings.IGNORE) : ofFile(path, null);
    }

    /**
     * As {@link #open(Path)}, but salvages what a damaged archive still holds. The damage that its headers show goes to
     * {@link Warnings#warnOfLoss}; checksums are compared as entries are read.
     */
    public static Archive open(Path path, Warnings warnings) throws FormatException {
        return Files.isDirectory(path) ? new Folder(path, warnings) : ofFile(path, warnings);
    }

    /** Opens an archive held in memory; messages call it {@code location}. */
    public static Archive open(String location, byte[] content) throws FormatException {
        SeekableByteChannel channel = new SeekableInMemoryByteChannel(content.clone());
        return ArchiveReaders.open(location, channel, Budget.of(content.length), null);
    }

    /** Opens an archive that lies in another, which may then be closed. */
    public static Archive open(Entry file) throws FormatException {
        return ofEntry(file, null);
    }

    /** As {@link #open(Entry)}, but salvages as {@link #open(Path, Warnings)} does. */
    public static Archive open(Entry file, Warnings warnings) throws FormatException {
        return ofEntry(file, warnings);
    }

    private static Archive ofFile(Path path, @Nullable Warnings warnings) throws FormatException {
        try {
            Budget budget = Budget.of(Files.size(path));
            return ArchiveReaders.open(path.toString(), Files.newByteChannel(path), budget, warnings);
        } catch (IOException e) {
            throw Failures.of(path.toString(), "cannot be opened", e);
        }
    }

    private static Archive ofEntry(Entry file, @Nullable Warnings warnings) throws FormatException {
        SizeLimits.checkFile(file.location(), file.size());
        Budget budget = Budget.of(file.size());
        SeekableByteChannel channel =
                file.size() <= MAX_IN_MEMORY ? new SeekableInMemoryByteChannel(file.read()) : Spool.of(file, budget);
        return ArchiveReaders.open(file.location(), channel, budget, warnings);
    }

    /** An archive of entries gathered from elsewhere. Of two with the same name the first wins. */
    public static Archive of(String location, List<Entry> entries) {
        long size =
                entries.stream().mapToLong(entry -> Math.max(0, entry.size())).sum();
        return new ListedArchive(location, new Directory(entries, Directory.Winner.FIRST, () -> {}), Budget.of(size));
    }

    private static Archive viewOf(Archive owner, List<Entry> entries) {
        List<Entry> afresh = entries.stream()
                .map(entry -> entry.copyAt(entry.name(), entry.location()))
                .toList();
        return new ListedArchive(owner.location(), new Directory(afresh, Directory.Winner.FIRST, owner), Budget.of(0));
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
