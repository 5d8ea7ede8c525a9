package org.quadkit.converters.internal.batch;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.quadkit.formats.internal.Failures;

/** Finds the sources below one folder, sorted by name. It follows links, and enters no folder twice. */
final class TreeWalk {
    final List<Path> sources = new ArrayList<>();
    final List<Path> ignored = new ArrayList<>();
    final List<String> errors = new ArrayList<>();

    private final Path realRoot;
    private final Set<Path> entered = new HashSet<>();

    TreeWalk(Path root) throws IOException {
        realRoot = root.toRealPath();
        enter(root, false);
    }

    /** {@code packed} says that a game's pack has the folder's loose files, so that only archives are left to find. */
    private void enter(Path folder, boolean packed) {
        List<Path> children;
        try (Stream<Path> listing = Files.list(folder)) {
            if (isReachedAnotherWay(folder)) {
                return;
            }
            children = listing.filter(child -> !SourceKinds.isNoise(child))
                    .sorted()
                    .toList();
        } catch (IOException | UncheckedIOException e) {
            errors.add(folder + ": cannot be listed: " + Failures.reason(e));
            return;
        }
        boolean isGame = !packed && SourceKinds.isGame(folder);
        if (isGame) {
            sources.add(folder);
        }
        for (Path child : children) {
            boolean taken = isGame && SourceKinds.isPartOfGame(child);
            if (Files.isDirectory(child)) {
                enter(child, packed || taken);
            } else if (!taken && (!packed || SourceKinds.isArchive(child))) {
                // Reading a pipe or a device might never end. A broken link is left to fail.
                boolean special = Files.exists(child) && !Files.isRegularFile(child);
                (!special && SourceKinds.isSource(child) ? sources : ignored).add(child);
            }
        }
    }

    /** A link into the tree gives way to the folder's real name, and one to a folder above the tree is a loop. */
    private boolean isReachedAnotherWay(Path folder) throws IOException {
        Path real = folder.toRealPath();
        boolean leadsBack = !entered.isEmpty()
                && Files.isSymbolicLink(folder)
                && (real.startsWith(realRoot) || realRoot.startsWith(real));
        return leadsBack || !entered.add(real);
    }
}
