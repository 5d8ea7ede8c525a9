package org.quadkit.converters.internal.tool.archive;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import com.google.common.base.Splitter;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import org.quadkit.formats.FormatException;
import org.quadkit.formats.internal.Failures;

/** Writes files into a folder, and nowhere else: it follows no link below the folder. Thread-safe. */
public final class OutputFolder {
    private final Path root;
    private final boolean replaces;
    private final Hints hints;
    private final Set<Path> inputs = new HashSet<>();

    /** What the caller adds to each refusal to write a file, to say what the user can do about it. */
    public record Hints(String exists, String isInput) {}

    /** Makes the folder. Even if it {@code replaces} files, it never replaces one of the {@code inputs}. */
    public OutputFolder(Path root, boolean replaces, List<Path> inputs, Hints hints) throws IOException {
        this.hints = hints;
        this.root = root;
        this.replaces = replaces;
        for (Path input : inputs) {
            if (Files.isRegularFile(input)) {
                this.inputs.add(input.toRealPath());
            }
        }
        try {
            if (!Files.isDirectory(root)) {
                Files.createDirectories(root);
            }
        } catch (FileAlreadyExistsException e) {
            throw new FormatException(root.toString(), "cannot be written: " + e.getFile() + " is not a folder");
        } catch (IOException e) {
            throw Failures.of(root.toString(), "cannot be written", e);
        }
    }

    /** Refuses to start on what would fill the disk. */
    public void requireRoomFor(long bytes) throws IOException {
        // Some file systems do not know, and say 0.
        long free = root.toFile().getUsableSpace();
        if (free > 0 && bytes > free) {
            throw new FormatException(root.toString(), "the files need " + bytes + " bytes, but " + free + " are free");
        }
    }

    /** Writes the file beside its place and renames it, so that it is never seen half written. */
    public Path write(Output output) throws FormatException {
        Path target = root.resolve(output.file());
        try {
            makeFolders(output.file(), target);
            checkReplaceable(target);
            Path partial = target.resolveSibling(".quadkit-" + UUID.randomUUID() + ".part");
            try {
                try (var out =
                        new BufferedOutputStream(Files.newOutputStream(partial, StandardOpenOption.CREATE_NEW))) {
                    output.content().writeTo(out);
                }
                return replaces
                        ? Files.move(partial, target, StandardCopyOption.ATOMIC_MOVE)
                        : Files.move(partial, target);
            } finally {
                Files.deleteIfExists(partial);
            }
        } catch (IOException e) {
            throw Failures.of(target.toString(), "cannot be written", e);
        }
    }

    private synchronized void makeFolders(String file, Path target) throws IOException {
        Path folder = root;
        List<String> steps = Splitter.on('/').splitToList(file);
        for (String step : steps.subList(0, steps.size() - 1)) {
            folder = folder.resolve(step);
            if (!Files.exists(folder, NOFOLLOW_LINKS)) {
                Files.createDirectory(folder);
            } else if (!Files.isDirectory(folder, NOFOLLOW_LINKS)
                    || !folder.toRealPath().startsWith(root.toRealPath())) {
                throw new FormatException(
                        target.toString(), "not written, since " + folder + " is a link or a file, not a folder");
            }
        }
    }

    private void checkReplaceable(Path target) throws IOException {
        if (Files.isDirectory(target, NOFOLLOW_LINKS)) {
            throw new FormatException(target.toString(), "not written, since it is a folder");
        }
        if (Files.isRegularFile(target) && inputs.contains(target.toRealPath())) {
            throw new FormatException(target.toString(), "is an input, and is not overwritten" + hints.isInput);
        }
        if (!replaces && Files.exists(target, NOFOLLOW_LINKS)) {
            throw new FormatException(target.toString(), "exists already" + hints.exists);
        }
    }
}
