package org.quadkit.converters.internal.source;

import com.google.common.base.Ascii;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.quadkit.formats.FileKind;
import org.quadkit.formats.FormatException;
import org.quadkit.formats.Warnings;
import org.quadkit.formats.archive.Archive;
import org.quadkit.formats.archive.Entry;
import org.quadkit.formats.archive.SearchPath;
import org.quadkit.formats.image.Images;
import org.quadkit.formats.internal.Failures;

/**
 * What the user pointed at: a source, perhaps one file in it, and more game folders or archives below.
 *
 * @param name a map's name or a file's path
 */
public record Selection(Path source, @Nullable String name, List<Path> bases) {
    /** The source over its game and the bases. */
    public SearchPath open(Warnings warnings) throws FormatException {
        Optional<Entry> file = file();
        SearchPath game;
        if (file.isEmpty() || isArchive(file.get()) || Kinds.of(file.get()).family() == FileKind.Family.MAP) {
            game = Layout.of(source, warnings).files();
        } else {
            game = looseFile(file.get(), warnings);
        }
        return Layout.overBases(game, bases, warnings);
    }

    /** The source, unless it is a folder. */
    public Optional<Entry> file() throws FormatException {
        try {
            return Files.isDirectory(source)
                    ? Optional.empty()
                    : Optional.of(Entry.of(String.valueOf(source.getFileName()), source));
        } catch (IOException e) {
            throw Failures.of(source.toString(), "cannot be opened", e);
        }
    }

    /** By its path, or by the short name of a map or picture. The error suggests similar names. */
    public Entry find(SearchPath game, String wanted) throws FormatException {
        Optional<Entry> exact = game.find(wanted).or(() -> game.find("maps/" + wanted + MapNames.ENDING));
        if (exact.isPresent()) {
            return exact.get();
        }
        List<Entry> all = game.entries();
        Optional<Entry> inAnyFolder = MapNames.find(all, wanted).or(() -> Images.find(game, wanted));
        if (inAnyFolder.isPresent()) {
            return inAnyFolder.get();
        }
        List<String> near = MapNames.near(all.stream().map(MapNames::shortName).toList(), wanted);
        String guess = near.isEmpty() ? "" : "; did you mean " + MapNames.listed(near) + "?";
        throw new FormatException(source.toString(), "nothing is named '" + wanted + "'" + guess);
    }

    /** The files of the source that no other hides, without the archives that they came out of. */
    public List<Entry> ownFiles(SearchPath game) {
        return ownFiles(game, location -> false);
    }

    /** The same, without what lies in the files and folders that {@code isOtherSource} picks by their location. */
    public List<Entry> ownFiles(SearchPath game, Predicate<String> isOtherSource) {
        Set<String> seen = game.archives().stream()
                .map(Archive::location)
                .filter(location -> !location.equals(source.toString()))
                .collect(Collectors.toCollection(HashSet::new));
        return game.entries().stream()
                .filter(entry -> isOwn(entry.location()) && seen.add(entry.location()))
                .filter(entry -> Layout.holders(entry.location())
                        .noneMatch(holder -> isOwn(holder) && isOtherSource.test(holder)))
                .toList();
    }

    public List<Archive> ownArchives(SearchPath game) {
        return game.archives().stream()
                .filter(archive -> isOwn(archive.location()))
                .toList();
    }

    /** The file under the name that it has in its game, over that game. */
    private SearchPath looseFile(Entry file, Warnings warnings) throws FormatException {
        Optional<LooseAsset> asset = LooseAsset.of(source, warnings);
        // The engine loads scripts from this folder alone.
        String folder = Ascii.toLowerCase(file.name()).endsWith(".shader") ? "scripts/" : "";
        Entry named = file.renamed(asset.map(LooseAsset::name).orElse(folder + file.name()));
        return SearchPath.of(Archive.of(source.toString(), List.of(named)))
                .over(asset.isPresent() ? asset.get().files() : Layout.around(source, warnings));
    }

    private boolean isOwn(String location) {
        return Layout.liesIn(source.toString(), location);
    }

    public static boolean isArchive(Entry file) throws FormatException {
        return Kinds.of(file).family() == FileKind.Family.ARCHIVE;
    }
}
