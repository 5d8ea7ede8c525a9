package org.quadkit.converters.internal.tool.batch;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;

/** One source of a batch. */
public interface Task {
    Path source();

    /** The source's size, as a guess at the work. */
    long bytes();

    /** The size of a file or tree, and at least 1. */
    static long sizeOf(Path source) {
        try (Stream<Path> files = Files.walk(source.toRealPath())) {
            return 1 + files.mapToLong(file -> file.toFile().length()).sum();
        } catch (IOException | UncheckedIOException e) {
            // The task itself will say what is wrong.
            return 1;
        }
    }
}
