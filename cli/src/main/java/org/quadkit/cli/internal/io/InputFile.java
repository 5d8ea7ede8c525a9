package org.quadkit.cli.internal.io;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.quadkit.formats.FormatException;
import org.quadkit.formats.archive.Entry;
import org.quadkit.formats.internal.Failures;
import org.quadkit.formats.internal.SizeLimits;

/** Reads a file that the command line names, which may be a pipe. */
public final class InputFile {
    private InputFile() {}

    public static byte[] read(Path file) throws FormatException {
        try {
            return Files.isRegularFile(file) ? Entry.of(file.toString(), file).read() : readPipe(file);
        } catch (IOException e) {
            throw Failures.of(file.toString(), "cannot be read", e);
        }
    }

    /** A pipe has no size, and may have no end. */
    private static byte[] readPipe(Path file) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            byte[] content = in.readNBytes(SizeLimits.FILE_BYTES);
            if (in.read() >= 0) {
                throw new FormatException(file.toString(), "is over the limit of " + SizeLimits.FILE_BYTES + " bytes");
            }
            return content;
        }
    }
}
