package org.quadkit.cli.internal.files;

import com.google.common.collect.ImmutableMap;
import java.io.IOException;
import java.util.List;
import org.quadkit.cli.internal.io.Batch;
import org.quadkit.cli.internal.io.Terminal;
import org.quadkit.converters.internal.tool.archive.Output;
import org.quadkit.converters.internal.tool.archive.OutputFolder;

/** Writes files into a folder on every core, and reports them in their order. */
final class FolderReport {
    static final OutputFolder.Hints HINTS = new OutputFolder.Hints("; --force replaces it", "; choose another -o");

    private FolderReport() {}

    static void write(List<Output> outputs, OutputFolder folder, Batch batch, Terminal terminal) {
        List<Runnable> reports = outputs.parallelStream()
                .map(output -> attempt(output, folder, batch, terminal))
                .toList();
        reports.forEach(Runnable::run);
    }

    private static Runnable attempt(Output output, OutputFolder folder, Batch batch, Terminal terminal) {
        try {
            String file = folder.write(output).toString();
            return () -> {
                if (output.renamed()) {
                    terminal.note("renamed: " + output.source() + " is kept as " + output.file());
                }
                batch.succeeded(
                        file, ImmutableMap.of("name", output.source(), "file", file, "renamed", output.renamed()));
            };
        } catch (IOException e) {
            return () -> batch.failed(e);
        }
    }
}
