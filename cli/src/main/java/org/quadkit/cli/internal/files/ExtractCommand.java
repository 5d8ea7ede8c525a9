package org.quadkit.cli.internal.files;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.quadkit.cli.internal.io.Batch;
import org.quadkit.cli.internal.io.OutputFile;
import org.quadkit.cli.internal.io.Terminal;
import org.quadkit.converters.internal.tool.archive.Extraction;
import org.quadkit.converters.internal.tool.archive.Listing;
import org.quadkit.converters.internal.tool.archive.OutputFolder;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "extract",
        description = "Writes the entries of an archive or a game folder into a folder, byte for byte.",
        footer = {"  quadkit extract id1/pak0.pak -o pak0", "  quadkit extract download.zip 'maps/*' '*.txt' -o mod"})
public final class ExtractCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Mixin
    private EntryArguments entries = new EntryArguments();

    @Option(
            names = {"-o", "--output"},
            required = true,
            paramLabel = "DIR",
            description = "The folder; nothing is written outside it.")
    private Path output = Path.of("");

    @Option(names = "--force", description = "Replace files that exist.")
    private boolean force;

    @Option(names = "--json", description = "Report the files written as JSON.")
    private boolean json;

    public ExtractCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws IOException {
        Batch batch = new Batch(terminal, json, "files");
        try (Listing listing = entries.open(batch)) {
            List<Listing.Item> items = entries.select(listing, batch);
            OutputFile.makeFolder(output);
            var folder = new OutputFolder(output, force, listing.inputs(), FolderReport.HINTS);
            folder.requireRoomFor(Extraction.size(items));
            FolderReport.write(Extraction.of(items), folder, batch, terminal);
        }
        return batch.finish();
    }
}
