package org.quadkit.converters.internal.tool.info;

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
import org.quadkit.converters.internal.pack.Pack;
import org.quadkit.converters.internal.pack.PackFacts;
import org.quadkit.converters.internal.source.GameFolders;
import org.quadkit.converters.internal.source.Kinds;
import org.quadkit.converters.internal.source.Layout;
import org.quadkit.converters.internal.source.LooseAsset;
import org.quadkit.converters.internal.source.MapNames;
import org.quadkit.converters.internal.source.SourceTree;
import org.quadkit.converters.internal.tool.check.Check;
import org.quadkit.converters.internal.tool.check.Findings;
import org.quadkit.converters.internal.tool.check.PackCheck;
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
public record Inspection(Path source, @Nullable String name, List<Path> bases) {
    /** Says what it holds. */
    public Facts info(Warnings warnings) throws FormatException {
        if (Pack.recognizes(source)) {
            try (Pack pack = Pack.open(source)) {
                return Facts.ofPack(
                        name == null
                                ? PackFacts.of(pack)
                                : PackFacts.of(pack, name).orElseThrow(() -> pack.nothingNamed(name)));
            }
        }
        Optional<Entry> file = file();
        if (name == null && file.isPresent()) {
            if (!isArchive(file.get())) {
                return Facts.of(file.get(), warnings);
            }
            Archive archive = Archive.open(source, warnings);
            Layout inside = Layout.of(archive, warnings);
            try {
                return Facts.ofArchive(Kinds.of(file.get()), archive).withMaps(inside.maps());
            } finally {
                inside.files().close();
            }
        }
        if (name == null) {
            return folderFacts(warnings);
        }
        try (SearchPath game = open(warnings)) {
            return Facts.of(find(game, name), warnings);
        }
    }

    private Facts folderFacts(Warnings warnings) throws FormatException {
        List<Path> sources;
        try {
            sources = new SourceTree(source).sources();
        } catch (IOException e) {
            throw Failures.of(source.toString(), "cannot be opened", e);
        }
        boolean isOneGame = sources.contains(source) || (sources.size() == 1 && Files.isDirectory(sources.get(0)));
        boolean isCollection = !isOneGame && !sources.stream().allMatch(this::isLooseFileAtTop);
        // Opened as a game, a collection might stand for one folder in it. An install folder is meant to.
        boolean takesAll = isCollection && GameFolders.baseIn(source).isEmpty();
        try (SearchPath game = takesAll ? SearchPath.open(source, warnings) : open(warnings)) {
            Facts facts = Facts.ofFolder(ownFiles(game, location -> false), ownArchives(game));
            return isCollection ? facts.withSources(sources) : facts;
        }
    }

    private boolean isLooseFileAtTop(Path file) {
        return SourceTree.isLooseFile(file) && source.equals(file.getParent());
    }

    /** Finds what it lacks or has wrong. A loose file that cannot be read at all is an exception, not a finding. */
    public Check.Report check(boolean decodesPictures) throws FormatException {
        return check(decodesPictures, location -> false);
    }

    /** {@code isOtherSource} picks the files and folders inside this source that are checked on their own. */
    Check.Report check(boolean decodesPictures, Predicate<String> isOtherSource) throws FormatException {
        if (Pack.recognizes(source)) {
            try (Pack pack = Pack.open(source)) {
                return PackCheck.of(pack, name, decodesPictures);
            }
        }
        var findings = new Findings();
        Optional<Entry> file = file();
        boolean loose = file.isPresent() && !isArchive(file.get());
        if (loose) {
            Facts.of(file.get(), Warnings.IGNORE);
        }
        try (SearchPath game = open(findings)) {
            var check = new Check(game, findings, decodesPictures);
            if (name != null) {
                return check.one(find(game, name));
            }
            if (loose) {
                return check.one(ownFiles(game, location -> false).get(0));
            }
            // An archive that lies in a game folder is one of that game's loose files too.
            List<Entry> files = ownFiles(game, isOtherSource).stream()
                    .filter(entry -> !entry.location().equals(source.toString()))
                    .toList();
            return check.all(files, ownArchives(game), file.isPresent());
        }
    }

    private SearchPath open(Warnings warnings) throws FormatException {
        Optional<Entry> file = file();
        SearchPath game;
        if (file.isEmpty() || isArchive(file.get()) || Kinds.of(file.get()).family() == FileKind.Family.MAP) {
            game = Layout.of(source, warnings).files();
        } else {
            game = looseFile(file.get(), warnings);
        }
        return Layout.overBases(game, bases, warnings);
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

    /** The source, unless it is a folder. */
    private Optional<Entry> file() throws FormatException {
        try {
            return Files.isDirectory(source)
                    ? Optional.empty()
                    : Optional.of(Entry.of(String.valueOf(source.getFileName()), source));
        } catch (IOException e) {
            throw Failures.of(source.toString(), "cannot be opened", e);
        }
    }

    private Entry find(SearchPath game, String wanted) throws FormatException {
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

    /** The winners that lie in the source, without the archives that they came out of. */
    private List<Entry> ownFiles(SearchPath game, Predicate<String> isOtherSource) {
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

    private List<Archive> ownArchives(SearchPath game) {
        return game.archives().stream()
                .filter(archive -> isOwn(archive.location()))
                .toList();
    }

    private boolean isOwn(String location) {
        return Layout.liesIn(source.toString(), location);
    }

    private static boolean isArchive(Entry file) throws FormatException {
        return Kinds.of(file).family() == FileKind.Family.ARCHIVE;
    }
}
