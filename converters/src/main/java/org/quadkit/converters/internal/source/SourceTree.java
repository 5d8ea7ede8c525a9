package org.quadkit.converters.internal.source;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.quadkit.formats.internal.Failures;

/** Finds the sources below one folder, sorted by name. It follows links, and enters no folder twice. */
public final class SourceTree {
    private final List<Path> sources = new ArrayList<>();
    private final List<Path> packs = new ArrayList<>();
    private final List<Path> ignored = new ArrayList<>();
    private final List<Path> attributeFiles = new ArrayList<>();
    private final Map<Path, String> errors = new LinkedHashMap<>();

    private final Path realRoot;
    private final Set<Path> entered = new HashSet<>();

    public SourceTree(Path root) throws IOException {
        realRoot = root.toRealPath();
        enter(root, false);
    }

    /** Whether a source is a map, model or WAD, and not a game folder or an archive. */
    public static boolean isLooseFile(Path source) {
        return SourceKinds.isGameFile(source) && !Files.isDirectory(source);
    }

    public List<Path> sources() {
        return sources;
    }

    /** Quadkit's own, which are no sources. */
    public List<Path> packs() {
        return packs;
    }

    /** The files that are no source and lie in none. */
    public List<Path> ignored() {
        return ignored;
    }

    /** Those that macOS leaves beside the files that it copies. */
    public List<Path> attributeFiles() {
        return attributeFiles;
    }

    /** Why folders could not be searched. */
    public Map<Path, String> errors() {
        return errors;
    }

    /** {@code packed} says that a game's pack has the folder's loose files, so that only archives are left to find. */
    private void enter(Path folder, boolean packed) {
        List<Path> children;
        try (Stream<Path> listing = Files.list(folder)) {
            if (isReachedAnotherWay(folder)) {
                return;
            }
            children = listing.sorted().toList();
        } catch (IOException | UncheckedIOException e) {
            errors.put(folder, "cannot be listed: " + Failures.reason(e));
            return;
        }
        boolean isGame = !packed && SourceKinds.isGame(folder);
        if (isGame) {
            sources.add(folder);
        }
        for (Path child : children) {
            boolean taken = isGame && SourceKinds.isPartOfGame(child);
            if (SourceKinds.isAttributeFile(child)) {
                attributeFiles.add(child);
            } else if (Files.isDirectory(child)) {
                enter(child, packed || taken);
            } else if (SourceKinds.isOwnOutput(child)) {
                if (GameFolders.name(child).endsWith(".qpk")) {
                    packs.add(child);
                }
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
