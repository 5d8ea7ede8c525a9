package org.quadkit.converters.internal.tool.info;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.quadkit.converters.internal.pack.Pack;
import org.quadkit.converters.internal.source.GameFolders;
import org.quadkit.converters.internal.source.Kinds;
import org.quadkit.converters.internal.source.Layout;
import org.quadkit.converters.internal.source.Selection;
import org.quadkit.converters.internal.source.SourceTree;
import org.quadkit.formats.FileKind;
import org.quadkit.formats.FormatException;
import org.quadkit.formats.Warnings;
import org.quadkit.formats.archive.Archive;
import org.quadkit.formats.archive.Entry;
import org.quadkit.formats.archive.SearchPath;
import org.quadkit.formats.internal.Failures;

/** Summarizes what the user pointed at. */
public final class SourceSummaries {
    private SourceSummaries() {}

    public static Summary of(Selection what, Warnings warnings) throws FormatException {
        String name = what.name();
        if (Pack.recognizes(what.source())) {
            try (Pack pack = Pack.open(what.source())) {
                return PackSummaries.of(pack, name);
            }
        }
        Optional<Entry> file = what.file();
        if (name != null) {
            try (SearchPath game = what.open(warnings)) {
                return FileSummaries.of(what.find(game, name), game, warnings);
            }
        }
        if (file.isEmpty()) {
            return ofFolder(what, warnings);
        }
        if (!Selection.isArchive(file.get())) {
            if (Kinds.of(file.get()).family() != FileKind.Family.MAP) {
                return FileSummaries.of(file.get(), warnings);
            }
            try (SearchPath beside =
                    SearchPath.of(Archive.open(what.source().toAbsolutePath().resolveSibling("")))) {
                return FileSummaries.of(file.get(), beside, warnings);
            }
        }
        Archive archive = Archive.open(what.source(), warnings);
        // Its maps may lie in archives inside it.
        Layout inside = Layout.of(archive, warnings);
        try {
            return FileSummaries.ofArchive(Kinds.of(file.get()), FileSummaries.list(archive.entries(), inside.maps()));
        } finally {
            inside.files().close();
        }
    }

    private static Summary ofFolder(Selection what, Warnings warnings) throws FormatException {
        Path folder = what.source();
        List<Path> sources;
        try {
            sources = new SourceTree(folder).sources();
        } catch (IOException e) {
            throw Failures.of(folder.toString(), "cannot be opened", e);
        }
        boolean isOneGame = sources.contains(folder) || (sources.size() == 1 && Files.isDirectory(sources.get(0)));
        boolean isCollection = !isOneGame
                && !sources.stream().allMatch(file -> SourceTree.isLooseFile(file) && folder.equals(file.getParent()));
        // Opened as a game, a collection might stand for one folder in it. An install folder is meant to.
        boolean takesAll = isCollection && GameFolders.baseIn(folder).isEmpty();
        try (SearchPath game = takesAll ? SearchPath.open(folder, warnings) : what.open(warnings)) {
            var contents = new Contents.Folder(
                    FileSummaries.list(what.ownFiles(game)),
                    what.ownArchives(game).stream().map(Archive::location).toList(),
                    isCollection ? sources.stream().map(Path::toString).toList() : null);
            return new Summary("folder", isCollection ? "a collection" : "a game folder", contents);
        }
    }
}
