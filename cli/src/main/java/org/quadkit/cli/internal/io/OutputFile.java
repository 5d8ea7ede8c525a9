package org.quadkit.cli.internal.io;

import com.google.common.base.Ascii;
import com.google.common.io.MoreFiles;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ThreadLocalRandom;
import org.quadkit.formats.FormatException;
import org.quadkit.formats.internal.Failures;

/** Writes a file beside its target and renames it into place, so that it is never seen half written. */
public final class OutputFile {
    /** The path of standard output on Unix systems. */
    public static final Path STANDARD_OUTPUT = Path.of("/dev/stdout");

    @FunctionalInterface
    public interface Content {
        void writeTo(OutputStream out) throws IOException;
    }

    private OutputFile() {}

    public static void write(Path target, Content content) throws IOException {
        if (Files.isDirectory(target)) {
            throw new IOException(target + ": cannot be written: it is a folder");
        }
        try {
            if (isStream(target)) {
                // A stream is appended to, since it cannot be replaced by a rename.
                fill(target, content, StandardOpenOption.APPEND);
            } else {
                replace(Files.exists(target) ? target.toRealPath() : target.toAbsolutePath(), content);
            }
        } catch (FormatException unreadableInput) {
            throw unreadableInput;
        } catch (IOException e) {
            throw unwritable(target, e);
        }
    }

    /** Also checks that it is writable, so that a read-only folder is one error and not one for each file. */
    public static void makeFolder(Path folder) throws IOException {
        try {
            makeFolders(folder);
            if (!Files.isWritable(folder)) {
                throw new AccessDeniedException(folder.toString());
            }
        } catch (IOException e) {
            throw unwritable(folder, e);
        }
    }

    /** Whether it is the same file as standard output, under whatever name. */
    public static boolean isStandardOutput(Path target) {
        try {
            return Files.isSameFile(target, STANDARD_OUTPUT);
        } catch (IOException oneIsAbsent) {
            return false;
        }
    }

    /**
     * Refuses a name that promises another format, which also keeps a slip from replacing a map or archive. A name
     * without an ending must be that of a stream or an empty file: a new one may have been meant as a folder.
     */
    public static void requireEnding(Path target, String reason, String... endings) {
        String ending = ending(target);
        UsageException.require(
                List.of(endings).contains(ending)
                        || (ending.isEmpty()
                                && Files.exists(target)
                                && (isStream(target) || target.toFile().length() == 0)),
                target + ": " + reason + ", so its name must end in ." + endings[0]);
    }

    public static void requirePngName(Path target) {
        requireEnding(target, "the picture is a PNG", "png");
    }

    /** In lower case, without the dot. */
    public static String ending(Path target) {
        return Ascii.toLowerCase(MoreFiles.getFileExtension(target));
    }

    /** Refuses to go on if a target is one of the command's inputs, under whatever name. */
    public static void protect(List<Path> inputs, List<Path> targets) throws IOException {
        Set<Path> taken = new HashSet<>();
        for (Path input : inputs) {
            if (Files.isRegularFile(input)) {
                taken.add(input.toRealPath());
            }
        }
        for (Path target : targets) {
            if (Files.isRegularFile(target) && taken.contains(target.toRealPath())) {
                throw new IOException(target + ": is an input, and is not overwritten; choose another -o");
            }
        }
    }

    /** A pipe, a device, or the file to which the shell has sent standard output. */
    private static boolean isStream(Path target) {
        return (Files.exists(target) && !Files.isRegularFile(target)) || isStandardOutput(target);
    }

    private static IOException unwritable(Path target, IOException failure) {
        String reason = failure instanceof FileAlreadyExistsException inTheWay
                ? inTheWay.getFile() + " is not a folder"
                : Failures.reason(failure);
        return new IOException(target + ": cannot be written: " + reason, failure);
    }

    private static void makeFolders(Path folder) throws IOException {
        // It may be a link to one, which createDirectories refuses.
        if (!Files.isDirectory(folder)) {
            Files.createDirectories(folder);
        }
    }

    private static void replace(Path target, Content content) throws IOException {
        // Not createTempFile, which would leave the result readable by its owner alone.
        Path partial = target.resolveSibling(
                ".quadkit-" + Long.toHexString(ThreadLocalRandom.current().nextLong()) + ".part");
        makeFolders(target.resolveSibling(""));
        // So that Ctrl+C leaves no partial file.
        partial.toFile().deleteOnExit();
        try {
            fill(partial, content, StandardOpenOption.CREATE_NEW);
            Files.move(partial, target, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(partial);
        }
    }

    private static void fill(Path file, Content content, StandardOpenOption how) throws IOException {
        try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(file, how))) {
            content.writeTo(out);
        }
    }
}
