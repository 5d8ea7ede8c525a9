package org.quadkit.converters.internal.tool.batch;

import java.nio.file.Path;

/** One source and the pack that it becomes. */
public record Job(Path source, Path pack, long bytes) implements Task {}
