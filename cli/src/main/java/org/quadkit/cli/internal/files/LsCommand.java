package org.quadkit.cli.internal.files;

import com.google.common.collect.ImmutableMap;
import java.io.IOException;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.Callable;
import org.quadkit.cli.internal.io.Batch;
import org.quadkit.cli.internal.io.Terminal;
import org.quadkit.converters.internal.tool.archive.Listing;
import org.quadkit.formats.archive.Entry;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "ls",
        description = "Lists the entries of an archive, a .qpk or a game folder, a name a line.",
        footer = {"  quadkit ls id1/pak0.pak", "  quadkit ls -l baseoa 'maps/*.bsp'"})
public final class LsCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Mixin
    private EntryArguments entries = new EntryArguments();

    @Option(
            names = {"-l", "--long"},
            description = "Add each entry's size and the archive that it comes from.")
    private boolean detailed;

    @Option(names = "--json", description = "Report as JSON.")
    private boolean json;

    public LsCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws IOException {
        Batch batch = new Batch(terminal, json, "entries");
        try (Listing listing = entries.openContents(batch)) {
            entries.select(listing, batch).forEach(item -> batch.succeeded(line(item), fields(item)));
        }
        return batch.finish();
    }

    private String line(Listing.Item item) {
        Entry entry = item.entry();
        return detailed
                ? String.format(
                        Locale.ROOT,
                        "%10d  %-40s  %s%s",
                        entry.size(),
                        entry.name(),
                        item.archive(),
                        item.wins() ? "" : "  (hidden)")
                : entry.name();
    }

    private static Map<String, ?> fields(Listing.Item item) {
        var fields = ImmutableMap.<String, Object>builder()
                .put("name", item.entry().name())
                .put("bytes", item.entry().size())
                .put("archive", item.archive())
                .put("wins", item.wins());
        item.entry().lumpType().ifPresent(type -> fields.put("type", type));
        return fields.buildOrThrow();
    }
}
