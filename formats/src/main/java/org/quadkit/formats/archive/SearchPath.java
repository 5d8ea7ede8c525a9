package org.quadkit.formats.archive;

import com.google.common.collect.ImmutableList;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.quadkit.formats.FormatException;
import org.quadkit.formats.Warnings;
import org.quadkit.formats.internal.access.ArchiveAccess;

/**
 * A game's files as its engine sees them: one name space over folders, PAKs and PK3s, in which an archive of higher
 * priority shadows files of the same name in the others. Names match in any ASCII case and with either slash.
 * Thread-safe.
 */
public final class SearchPath implements AutoCloseable {
    static {
        ArchiveAccess.SEARCH_PATH.register(new ArchiveAccess.SearchPathAccessor() {
            @Override
            public SearchPath download(Archive archive, Warnings warnings) {
                return new SearchPath(List.of(Download.mount(archive, warnings)));
            }

            @Override
            public boolean outranks(SearchPath path, Entry one, Entry other) {
                return path.depth(one) < path.depth(other);
            }
        });
    }

    /** The archives of each game directory; both are listed highest priority first. */
    private final List<List<Archive>> directories;

    private final List<Archive> archives;

    private SearchPath(List<List<Archive>> directories) {
        this.directories = List.copyOf(directories);
        this.archives = directories.stream().flatMap(List::stream).toList();
    }

    /**
     * Opens game folders and archives, highest priority first: a mod, then its base. A folder brings the archives in
     * it, in its game's order; damage to one of those is reported as a loss, and the rest of it is salvaged. An archive
     * is treated as a download: the archives inside it are opened, and a game's files are named from the subfolder in
     * which they lie. The rest, such as a readme, can be found too.
     */
    public static SearchPath open(List<Path> paths, Warnings warnings) throws FormatException {
        List<List<Archive>> directories = new ArrayList<>();
        try {
            for (Path path : paths) {
                directories.add(
                        Files.isDirectory(path)
                                ? GameFolder.mount(path, warnings)
                                : Download.mount(Archive.open(path, warnings), warnings));
            }
        } catch (FormatException e) {
            new SearchPath(directories).close();
            throw e;
        }
        return new SearchPath(directories);
    }

    /** Opens one game folder or archive. */
    public static SearchPath open(Path path, Warnings warnings) throws FormatException {
        return open(List.of(path), warnings);
    }

    /** Takes over open archives, highest priority first. Each counts as a game directory of its own. */
    public static SearchPath of(Archive... archives) {
        return new SearchPath(Arrays.stream(archives).map(List::of).toList());
    }

    /** This path with {@code base} below it. Closing the result closes both. */
    public SearchPath over(SearchPath base) {
        return new SearchPath(ImmutableList.<List<Archive>>builder()
                .addAll(directories)
                .addAll(base.directories)
                .build());
    }

    /** The archives and folders, highest priority first. */
    public List<Archive> archives() {
        return archives;
    }

    /** The entry that the game would load. */
    public Optional<Entry> find(String name) {
        for (Archive archive : archives) {
            Optional<Entry> entry = archive.find(name);
            if (entry.isPresent()) {
                return entry;
            }
        }
        return Optional.empty();
    }

    /**
     * The entry that the game would load for each name, from the highest-priority archive down and in stored order
     * within each.
     */
    public List<Entry> entries() {
        return entries("", "");
    }

    /** As {@link #entries()}, but only those at any depth below {@code folder} whose names end in {@code ending}. */
    public List<Entry> entries(String folder, String ending) {
        String endingKey = Names.key(ending);
        Map<String, Entry> winners = new LinkedHashMap<>();
        for (Archive archive : archives) {
            for (Entry entry : archive.entriesUnder(folder)) {
                String key = Names.key(entry.name());
                if (key.endsWith(endingKey)) {
                    winners.computeIfAbsent(key, name -> archive.find(name).orElse(entry));
                }
            }
        }
        return List.copyOf(winners.values());
    }

    /** Closes all its archives. */
    @Override
    public void close() {
        archives.forEach(Archive::close);
    }

    private int depth(Entry entry) {
        for (int depth = 0; depth < directories.size(); depth++) {
            for (Archive archive : directories.get(depth)) {
                if (archive.find(entry.name()).filter(entry::equals).isPresent()) {
                    return depth;
                }
            }
        }
        return -1;
    }
}
