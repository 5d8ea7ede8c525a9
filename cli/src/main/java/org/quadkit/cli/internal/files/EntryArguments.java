package org.quadkit.cli.internal.files;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.quadkit.cli.internal.io.Batch;
import org.quadkit.converters.internal.tool.archive.Glob;
import org.quadkit.converters.internal.tool.archive.Listing;
import org.quadkit.formats.FormatException;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** SOURCE and GLOBs: which entries {@code ls} and {@code extract} work on. */
final class EntryArguments {
    @Parameters(index = "0", paramLabel = "SOURCE", description = "A game folder, or a PAK, PK3, WAD, ZIP, 7z or tar.")
    private Path source = Path.of("");

    @Parameters(
            index = "1..*",
            paramLabel = "GLOB",
            description = "Only these entries or folders, in any case; * is any text and ? any character.")
    private List<String> globs = new ArrayList<>();

    @Option(names = "--all", description = "In a game folder, also the files that a stronger archive hides.")
    private boolean all;

    @Option(names = "--as-stored", description = "Do not open the archives inside SOURCE.")
    private boolean asStored;

    Listing open(Batch batch) throws IOException {
        return Listing.open(source, asStored, batch.faultsOf(source));
    }

    /** For a pack, what it shows and not the files that it is stored as. */
    Listing openContents(Batch batch) throws IOException {
        return Listing.openContents(source, asStored, batch.faultsOf(source));
    }

    /** A glob that matches nothing is a failure of the batch. */
    List<Listing.Item> select(Listing listing, Batch batch) {
        List<Listing.Item> items = listing.items(all);
        Set<Listing.Item> chosen = new HashSet<>();
        for (String glob : globs) {
            List<Listing.Item> matches = new Glob(glob).select(items);
            if (matches.isEmpty()) {
                String hint = !asStored && glob.matches("(?i).*\\.(pak|pk3|zip|7z|tar)")
                        ? "; --as-stored shows archives as files"
                        : "";
                batch.failed(new FormatException(source.toString(), "no entry matches '" + glob + "'" + hint));
            }
            chosen.addAll(matches);
        }
        return globs.isEmpty() ? items : items.stream().filter(chosen::contains).toList();
    }
}
