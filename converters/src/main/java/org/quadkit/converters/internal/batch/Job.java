package org.quadkit.converters.internal.batch;

import java.nio.file.Path;

/**
 * One source and the pack that it becomes.
 *
 * @param bytes the source's size, as a guess at the work
 */
public record Job(Path source, Path pack, long bytes) {}
