package org.quadkit.formats.archive;

import java.io.Closeable;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BinaryOperator;
import org.apache.commons.io.IOUtils;

/** An archive whose entries are all known once it is open. */
final class ListedArchive extends Archive {
    /** Which of two entries of the same name counts. */
    enum Winner {
        FIRST,
        LAST
    }

    private final List<Entry> entries;
    private final Map<String, Entry> byKey = new HashMap<>();
    private final Map<String, Entry> byNormalKey = new HashMap<>();
    private final Closeable file;

    ListedArchive(String location, List<Entry> entries, Winner winner, Closeable file) {
        super(location);
        this.entries = List.copyOf(entries);
        this.file = file;
        BinaryOperator<Entry> choice = (earlier, later) -> winner == Winner.FIRST ? earlier : later;
        for (Entry entry : entries) {
            byKey.merge(Names.key(entry.name()), entry, choice);
            byNormalKey.merge(Names.normalKey(entry.name()), entry, choice);
        }
    }

    @Override
    public List<Entry> entriesUnder(String folder) {
        String key = Names.normalKey(folder);
        return entries.stream()
                .filter(entry -> key.isEmpty() || Names.normalKey(entry.name()).startsWith(key + "/"))
                .toList();
    }

    @Override
    public Optional<Entry> find(String name) {
        Entry literal = byKey.get(Names.key(name));
        return Optional.ofNullable(literal != null ? literal : byNormalKey.get(Names.normalKey(name)));
    }

    @Override
    public void close() {
        // Nothing was written, so a failure here loses nothing.
        IOUtils.closeQuietly(file);
    }
}
