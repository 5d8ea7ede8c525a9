package org.quadkit.converters.internal.source;

import com.google.common.base.Ascii;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.quadkit.formats.FileKind;
import org.quadkit.formats.FormatException;
import org.quadkit.formats.Warnings;
import org.quadkit.formats.archive.Archive;
import org.quadkit.formats.archive.Entry;
import org.quadkit.formats.archive.SearchPath;
import org.quadkit.formats.internal.Failures;
import org.quadkit.formats.internal.access.ArchiveAccess;

/**
 * What a path stands for.
 *
 * @param maps those that the path itself holds
 * @param files the path's own files, over those of the game in which it lies
 * @param own the archives and folders that are the path's own
 */
public record Layout(List<Entry> maps, SearchPath files, List<Archive> own) {
    /** A path with nothing below it. */
    private Layout(List<Entry> maps, SearchPath files) {
        this(maps, files, files.archives());
    }

    /** The same, with a game below. */
    private Layout over(SearchPath game) {
        return new Layout(maps, files.over(game), own);
    }

    /** Opens a game folder, an install folder, a folder of maps, an archive or a loose map. */
    public static Layout of(Path source, Warnings warnings) throws FormatException {
        try {
            if (Files.isDirectory(source)) {
                return ofFolder(source, warnings);
            }
            Entry file = Entry.of(String.valueOf(source.getFileName()), source);
            Path folder = GameFolders.parent(source).orElseThrow();
            if (file.kind().family() == FileKind.Family.ARCHIVE) {
                return ofArchive(Archive.open(source, warnings), folder, warnings);
            }
            // Refuses a foreign file before any game data is opened for it.
            MapNames.kindOfMap(file);
            return ofLooseMaps(List.of(source), folder, warnings);
        } catch (IOException e) {
            throw Failures.of(source.toString(), "cannot be opened", e);
        }
    }

    /** A game folder or archive to put below a source; an install folder stands for its base game. */
    public static SearchPath base(Path path, Warnings warnings) throws FormatException {
        return SearchPath.open(GameFolders.baseIn(path).orElse(path), warnings);
    }

    /** The game in which a file lies at any depth, or the base game of a mod's folder; it may be empty. */
    public static SearchPath around(Path path, Warnings warnings) throws FormatException {
        if (Files.isDirectory(path) && GameFolders.holdsGameData(path)) {
            return SearchPath.open(FolderStack.of(path, warnings).others(), warnings);
        }
        Optional<Path> game = GameFolders.holding(path);
        return game.isPresent() ? withBase(game.get(), warnings) : SearchPath.of();
    }

    /** An archive that lies in no game. */
    public static Layout of(Archive archive, Warnings warnings) {
        SearchPath files = ArchiveAccess.download(archive, warnings);
        // A download may keep its maps at the top, or in a folder of any name.
        return new Layout(MapNames.under(files, ""), files);
    }

    /** Puts {@code bases} below {@code top}, which is closed if one of them cannot be opened. */
    public static SearchPath overBases(SearchPath top, List<Path> bases, Warnings warnings) throws FormatException {
        SearchPath files = top;
        try {
            for (Path base : bases) {
                files = files.over(base(base, warnings));
            }
        } catch (FormatException e) {
            files.close();
            throw e;
        }
        return files;
    }

    /** Whether the file or archive of that location is {@code source}, or lies in it. */
    public static boolean liesIn(String source, String location) {
        return source.isEmpty()
                || location.equals(source)
                || location.startsWith(source + ":")
                || location.startsWith(source + File.separator);
    }

    /** The location itself, and each folder or archive on the way to it. */
    public static Stream<String> holders(String location) {
        return IntStream.rangeClosed(1, location.length())
                .filter(end -> end == location.length()
                        || location.charAt(end) == ':'
                        || location.charAt(end) == File.separatorChar)
                .mapToObj(end -> location.substring(0, end));
    }

    private static Layout ofFolder(Path source, Warnings warnings) throws IOException {
        Path game = GameFolders.baseIn(source).orElse(source);
        if (!GameFolders.holdsGameData(game)) {
            List<Path> maps = GameFolders.children(game).stream()
                    .filter(file -> MapNames.isMap(GameFolders.name(file)) && Files.isRegularFile(file))
                    .toList();
            if (!maps.isEmpty()) {
                Layout loose = ofLooseMaps(maps, game, warnings);
                return new Layout(loose.maps, loose.files, List.of(loose.own.get(0), Archive.open(game)));
            }
            game = onlyGameIn(game, warnings).orElse(game);
        }
        SearchPath own = SearchPath.open(game, warnings);
        FolderStack stack = FolderStack.of(game, warnings);
        SearchPath files = SearchPath.open(stack.above(), warnings).over(own);
        return new Layout(MapNames.under(own, "maps"), files, own.archives())
                .over(SearchPath.open(stack.below(), warnings));
    }

    /** A folder that wraps one game stands for it, but what lies beside that game must not vanish in silence. */
    private static Optional<Path> onlyGameIn(Path folder, Warnings warnings) {
        Optional<Path> game = GameFolders.inside(folder);
        if (game.isPresent()
                && GameFolders.children(folder).stream()
                        .anyMatch(other -> !other.equals(game.get())
                                && (Files.isDirectory(other) || SourceKinds.isArchive(other)))) {
            warnings.warn(
                    folder.toString(),
                    "only the game folder " + game.get().getFileName() + " is opened, not what lies beside it");
        }
        return game;
    }

    private static Layout ofArchive(Archive archive, Path folder, Warnings warnings) throws FormatException {
        Layout alone = of(archive, warnings);
        Optional<Path> game = GameFolders.isInstalled(folder) ? Optional.of(folder) : GameFolders.baseIn(folder);
        return game.isEmpty() ? alone : alone.over(withBase(game.get(), warnings));
    }

    /** The maps and their companions, such as a .lit or readme, come first whatever the game's archives hold. */
    private static Layout ofLooseMaps(List<Path> files, Path folder, Warnings warnings) throws IOException {
        List<Entry> maps = new ArrayList<>();
        for (Path file : files) {
            maps.add(Entry.of("maps/" + file.getFileName(), file));
        }
        List<Entry> entries = new ArrayList<>(maps);
        Archive beside = Archive.open(folder);
        List<String> checksummed = GameFolders.children(folder).stream()
                .map(GameFolders::name)
                .filter(name -> name.contains("@") && name.endsWith(".ent"))
                .toList();
        for (Entry map : maps) {
            String stem = MapNames.stem(map.name());
            Stream.concat(
                            Stream.concat(
                                            Stream.of(".lit", ".ent", ".pts", ".lin", ".txt")
                                                    .map(stem::concat),
                                            checksummed.stream()
                                                    .filter(name -> name.startsWith(Ascii.toLowerCase(stem) + "@")))
                                    .flatMap(name -> beside.find(name).stream()),
                            beside.entriesUnder(stem).stream())
                    .forEach(companion -> entries.add(companion.renamed("maps/" + companion.name())));
        }
        Optional<Path> game = GameFolders.aboveMaps(folder)
                .or(() -> Optional.of(folder).filter(GameFolders::isInstalled))
                .or(() -> GameFolders.baseIn(folder));
        SearchPath below = game.isPresent() ? withBase(game.get(), warnings) : SearchPath.of(beside);
        return new Layout(maps, SearchPath.of(Archive.of(folder.toString(), entries))).over(below);
    }

    private static SearchPath withBase(Path game, Warnings warnings) throws FormatException {
        return SearchPath.open(FolderStack.of(game, warnings).all(), warnings);
    }
}
