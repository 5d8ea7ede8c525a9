package org.quadkit.window.internal;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import org.quadkit.viewer.Frame;

/** Writes frames as {@code quadkit-<map>-001.png} and so on, never over a file that is there. */
final class Screenshots {
    private static final int MAX_NAME_LENGTH = 64;

    private final Path folder;
    private final String map;

    Screenshots(Path folder, String mapName) {
        this.folder = folder.toAbsolutePath().normalize();
        String plain = mapName.replaceAll("(?s)^.*[/\\\\]|(?i)\\.bsp$", "").replaceAll("[^A-Za-z0-9_-]", "_");
        map = plain.substring(0, Math.min(plain.length(), MAX_NAME_LENGTH));
    }

    Path save(Frame frame) throws IOException {
        try {
            if (!Files.isDirectory(folder)) {
                Files.createDirectories(folder);
            }
            return write(frame, claimName());
        } catch (IOException failure) {
            throw new IOException(folder + ": cannot save a screenshot: " + causeOf(failure), failure);
        }
    }

    /** Creating the file is the test, so two windows cannot pick the same name. */
    private Path claimName() throws IOException {
        int number = 1;
        while (true) {
            try {
                return Files.createFile(folder.resolve(String.format(Locale.ROOT, "quadkit-%s-%03d.png", map, number)));
            } catch (FileAlreadyExistsException taken) {
                number++;
            }
        }
    }

    private static Path write(Frame frame, Path file) throws IOException {
        try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(file))) {
            frame.writePng(out);
            return file;
        } catch (IOException failure) {
            Files.deleteIfExists(file);
            throw failure;
        }
    }

    private static String causeOf(IOException failure) {
        if (failure instanceof AccessDeniedException) {
            return "permission denied";
        }
        return failure instanceof FileAlreadyExistsException ? "not a folder" : String.valueOf(failure.getMessage());
    }
}
