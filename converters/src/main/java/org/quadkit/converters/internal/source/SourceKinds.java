package org.quadkit.converters.internal.source;

import static org.quadkit.converters.internal.source.GameFolders.children;
import static org.quadkit.converters.internal.source.GameFolders.name;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.quadkit.formats.FileKind;
import org.quadkit.formats.archive.Entry;
import org.quadkit.formats.internal.Endings;
import org.quadkit.formats.internal.GameNames;

/** Tells what in a tree is a source. Names count before content, so that a ruined download is reported. */
final class SourceKinds {
    private static final Predicate<Path> DOWNLOAD = endsIn("zip|7z|rar|tar|tgz|tbz2?|txz|(tar|pak|pk3)\\.(gz|bz2|xz)");
    private static final Predicate<Path> GAME_ARCHIVE = endsIn("pak|pk3");
    private static final Predicate<Path> GAME_FILE = endsIn("bsp|wad").or(file -> Endings.MODELS.matches(name(file)));
    private static final Predicate<Path> LOOSE_ART = endsIn("wal|tga|pcx|lmp|shader");
    private static final Predicate<Path> COMMON_PICTURE = endsIn("png|jpe?g");
    private static final Predicate<Path> OWN_OUTPUT = endsIn("qpk|qpk\\.part");
    /** A folder with one of these is a mod, though it may bring its sources as an archive. */
    private static final Set<String> GAME_CODE = Set.of("progs.dat", "liblist.gam");

    private SourceKinds() {}

    /** Whether the folder's files belong together, as those of a game, a mod or a player do. */
    static boolean isGame(Path folder) {
        List<Path> children = children(folder);
        if (children.stream().map(GameFolders::name).anyMatch(name -> name.matches("pak0\\.(pak|pk3)|lower\\.md3"))) {
            return true;
        }
        boolean installed = GameFolders.isInstalled(folder);
        if (installed && children.stream().anyMatch(GAME_ARCHIVE)) {
            return true;
        }
        // Collections have folders called "maps" too, but with downloads in or beside them.
        boolean hasGameCode = children.stream().map(GameFolders::name).anyMatch(GAME_CODE::contains);
        return (installed || hasGameCode || children.stream().noneMatch(DOWNLOAD))
                && children.stream()
                        .filter(child -> Files.isDirectory(child) && isPartOfGame(child))
                        .anyMatch(SourceKinds::holdsLooseAssets);
    }

    /** Whether a game's pack takes in this child of its folder. */
    static boolean isPartOfGame(Path child) {
        return Files.isDirectory(child)
                ? GameNames.FOLDERS.contains(name(child)) || name(child).endsWith(".pk3dir")
                : !DOWNLOAD.test(child);
    }

    static boolean isArchive(Path file) {
        return DOWNLOAD.or(GAME_ARCHIVE).test(file);
    }

    static boolean isSource(Path file) {
        if (isArchive(file) || GAME_FILE.test(file)) {
            return true;
        }
        try {
            FileKind kind = Kinds.of(Entry.of(name(file), file));
            return switch (kind) {
                case PAK, ZIP, SEVEN_ZIP, TAR, WAD2, WAD3 -> true;
                default -> kind.family() == FileKind.Family.MAP;
            };
        } catch (IOException e) {
            // Its job tells the user why it cannot be read.
            return true;
        }
    }

    static boolean isGameFile(Path file) {
        return GAME_FILE.test(file);
    }

    /** A pack, finished or not. */
    static boolean isOwnOutput(Path file) {
        return OWN_OUTPUT.test(file);
    }

    static boolean isAttributeFile(Path file) {
        return GameNames.isMacAttributes(name(file));
    }

    private static boolean holdsLooseAssets(Path folder) {
        // A PNG or JPEG anywhere else is likely a screenshot.
        Predicate<Path> asset = GAME_FILE
                .or(LOOSE_ART)
                .or(file -> COMMON_PICTURE.test(file) && name(folder).matches("textures|env"));
        try (Stream<Path> files = Files.walk(folder.toRealPath())) {
            return children(folder).stream().noneMatch(DOWNLOAD) && files.anyMatch(asset);
        } catch (IOException | UncheckedIOException e) {
            return false;
        }
    }

    private static Predicate<Path> endsIn(String endings) {
        Pattern pattern = Pattern.compile("\\.(" + endings + ")$");
        return file -> pattern.matcher(name(file)).find();
    }
}
