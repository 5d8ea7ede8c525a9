package org.quadkit.converters.internal.tool.archive;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A file to be written into a folder.
 *
 * @param source the name of the entry that it is made from
 * @param file its safe name below the folder
 * @param renamed whether that differs from what the user would expect
 */
public record Output(String source, String file, boolean renamed, Output.Content content) {
    /** Writes a file's bytes. */
    @FunctionalInterface
    public interface Content {
        void writeTo(OutputStream out) throws IOException;
    }

    /** The same outputs, of which no two have the same file. The earlier keeps its name. */
    public static List<Output> distinct(List<Output> outputs) {
        List<String> files =
                SafeNames.distinct(outputs.stream().map(Output::file).toList());
        return IntStream.range(0, outputs.size())
                .mapToObj(i -> outputs.get(i).as(files.get(i)))
                .toList();
    }

    private Output as(String newFile) {
        return new Output(source, newFile, renamed || !newFile.equals(file), content);
    }
}
