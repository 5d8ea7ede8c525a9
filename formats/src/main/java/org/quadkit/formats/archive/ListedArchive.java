package org.quadkit.formats.archive;

import com.google.common.base.CharMatcher;
import com.google.common.base.Splitter;
import java.io.Closeable;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BinaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.io.IOUtils;
import org.quadkit.formats.archive.Directory.Winner;

/** An archive whose entries are all known once it is open. */
final class ListedArchive extends Archive {

    private final List<Entry> entries;

    /** In the order of the entries. */
    private final List<String> normalKeys = new ArrayList<>();

    private final Map<String, Entry> byKey = new HashMap<>();
    private final Map<String, Entry> byNormalKey = new HashMap<>();
    private final Closeable file;
    private final Winner winner;
    private final Budget budget;

    ListedArchive(String location, Directory directory, Budget budget) {
        super(location);
        this.entries = List.copyOf(directory.entries());
        this.file = directory.file();
        this.winner = directory.winner();
        this.budget = budget;
        BinaryOperator<Entry> choice = (earlier, later) -> winner == Winner.FIRST ? earlier : later;
        for (Entry entry : entries) {
            byKey.merge(Names.key(entry.name()), entry, choice);
            String normalKey = Names.normalKey(entry.name());
            normalKeys.add(normalKey);
            byNormalKey.merge(normalKey, entry, choice);
        }
        for (Entry entry : entries) {
            if (!entry.storedName().equals(entry.name())) {
                byNormalKey.putIfAbsent(
                        Names.normalKey(entry.storedName()), byKey.getOrDefault(Names.key(entry.name()), entry));
            }
        }
    }

    /**
     * A view of some entries, renamed relative to the folder whose key is {@code root}. Closing it closes the whole
     * archive.
     */
    ListedArchive part(String root, Collection<Entry> chosen) {
        int depth = CharMatcher.is('/').countIn(root);
        Splitter steps = Splitter.on(CharMatcher.anyOf("/\\")).limit(depth + 1);
        List<Entry> renamed = chosen.stream()
                .map(entry -> entry.renamed(steps.splitToList(entry.name()).get(depth)))
                .toList();
        return new ListedArchive(location(), new Directory(renamed, winner, file), budget);
    }

    /** What the archives inside this one may still unpack. */
    Budget budget() {
        return budget;
    }

    @Override
    public List<Entry> entriesUnder(String folder) {
        String key = Names.normalKey(folder);
        String start = key + "/";
        return key.isEmpty()
                ? entries
                : IntStream.range(0, entries.size())
                        .filter(i -> normalKeys.get(i).startsWith(start))
                        .mapToObj(entries::get)
                        .toList();
    }

    @Override
    public Optional<Entry> find(String name) {
        return Optional.ofNullable(byKey.get(Names.key(name)))
                .or(() -> Optional.ofNullable(byNormalKey.get(Names.normalKey(name))))
                // Old ZIPs have their names decoded as CP437, while a map refers to the same file by the raw bytes.
                .or(() -> Optional.ofNullable(byKey.get(Names.key(Names.fromDos(name)))));
    }

    @Override
    public void close() {
        // Nothing was written, so a failure here loses nothing.
        IOUtils.closeQuietly(file);
    }
}
