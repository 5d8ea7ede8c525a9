package org.quadkit.converters.internal.tool.archive;

import com.google.common.base.Ascii;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.quadkit.converters.internal.pack.Pack;
import org.quadkit.converters.internal.source.Layout;
import org.quadkit.formats.FormatException;
import org.quadkit.formats.Warnings;
import org.quadkit.formats.archive.Archive;
import org.quadkit.formats.archive.Entry;
import org.quadkit.formats.archive.SearchPath;

/** The files that a game folder or an archive holds, with those of the archives inside it. */
public final class Listing implements AutoCloseable {
    /**
     * An entry under the name that its archive gives it.
     *
     * @param wins whether the game would load this one, of all with its name
     */
    public record Item(Entry entry, String archive, boolean wins) {}

    private final Path source;
    private final SearchPath files;

    Listing(Path source, SearchPath files) {
        this.source = source;
        this.files = files;
    }

    /** With {@code asStored}, the archives inside the source are files like any other. */
    public static Listing open(Path source, boolean asStored, Warnings warnings) throws FormatException {
        return new Listing(
                source, asStored ? SearchPath.of(Archive.open(source, warnings)) : Layout.base(source, warnings));
    }

    /** As {@link #open}, but of a pack what it shows, under the names that its source gave. */
    public static Listing openContents(Path source, boolean asStored, Warnings warnings) throws FormatException {
        return !asStored && Pack.recognizes(source)
                ? new Listing(source, Pack.open(source).files())
                : open(source, asStored, warnings);
    }

    /** Every entry of an archive. Of a game folder only the winners, unless {@code withHidden}. */
    public List<Item> items(boolean withHidden) {
        boolean all = withHidden || !Files.isDirectory(source);
        Set<String> mounted = files.archives().stream().map(Archive::location).collect(Collectors.toSet());
        List<Item> items = new ArrayList<>();
        for (Archive archive : files.archives()) {
            for (Entry entry : archive.entries()) {
                boolean wins = files.find(entry.name()).filter(entry::equals).isPresent();
                if ((all || wins) && !isMounted(entry, archive, mounted)) {
                    items.add(new Item(entry.renamed(entry.storedName()), archive.location(), wins));
                }
            }
        }
        return items;
    }

    /** The files on disk that the entries are read from. */
    public List<Path> inputs() {
        if (!Files.isDirectory(source)) {
            return List.of(source);
        }
        return files.archives().stream()
                .flatMap(archive -> Files.isDirectory(Path.of(archive.location()))
                        ? archive.entries().stream().map(Entry::location)
                        : Stream.of(archive.location()))
                .map(Path::of)
                .toList();
    }

    @Override
    public void close() {
        files.close();
    }

    /** A game folder's PAKs and pk3dirs stand in the list as their entries. */
    private static boolean isMounted(Entry entry, Archive archive, Set<String> mounted) {
        int slash = entry.name().indexOf('/');
        int below = slash < 0 ? 0 : entry.name().length() - slash;
        return entry.lumpType().isEmpty()
                && Ascii.toLowerCase(entry.name().substring(0, entry.name().length() - below))
                        .matches("(?s).*\\.(pak|pk3|pk3dir)")
                && !entry.location().startsWith(archive.location() + ":")
                && mounted.contains(
                        entry.location().substring(0, entry.location().length() - below));
    }
}
