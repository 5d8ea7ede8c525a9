package org.quadkit.converters.internal.source;

import com.google.common.base.Ascii;
import com.google.common.cache.Cache;
import com.google.common.cache.CacheBuilder;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.quadkit.formats.internal.GameNames;

/** Recognizes game folders on disk by what they hold and where they lie. */
public final class GameFolders {
    private static final int CROWDED = 500;
    /** Each download in a folder of thousands asks about that folder, which would take quadratic time. */
    private static final Cache<Listing, List<Path>> CROWDED_FOLDERS =
            CacheBuilder.newBuilder().maximumSize(64).build();

    private record Listing(Path folder, Path absolute, long modified) {}

    private GameFolders() {}

    /** The game folder in an install folder: the base game, or else the only one there. */
    static Optional<Path> inside(Path folder) {
        return baseIn(folder).or(() -> {
            List<Path> games = children(folder).stream()
                    .filter(child -> Files.isDirectory(child) && holdsGameData(child) && !isWebSite(child))
                    .limit(2)
                    .toList();
            return games.size() == 1 ? Optional.of(games.get(0)) : Optional.empty();
        });
    }

    /** Mirrors have folders called {@code maps} too, with no map or PAK in or beside them. */
    private static boolean isWebSite(Path folder) {
        List<Path> children = children(folder);
        return children.stream().noneMatch(child -> name(child).matches(".*\\.(pak|pk3|pk3dir)"))
                && children.stream()
                        .filter(child -> name(child).equals("maps"))
                        .flatMap(maps -> children(maps).stream())
                        .noneMatch(file -> MapNames.isMap(name(file)) || Files.isDirectory(file));
    }

    /** The base game that a mod's folder lies beside. */
    static Optional<Path> baseOf(Path folder) {
        return isBase(folder) ? Optional.empty() : parent(folder).flatMap(GameFolders::baseIn);
    }

    /** The game folders that an engine searches after this one: its base game, and under a user's folder the installed ones. */
    static List<Path> below(Path folder) {
        Optional<Path> install = parent(folder).flatMap(InstallFolders::below);
        return Stream.of(
                        install.map(top -> top.resolve(absolute(folder).getFileName()))
                                .filter(Files::isDirectory),
                        baseOf(folder),
                        install.filter(top -> !isBase(folder)).flatMap(GameFolders::baseIn))
                .flatMap(Optional::stream)
                .toList();
    }

    /** The folder above the nearest {@code maps}, looking upward from {@code folder}. */
    static Optional<Path> aboveMaps(Path folder) {
        return name(folder).equals("maps") ? parent(folder) : parent(folder).flatMap(GameFolders::aboveMaps);
    }

    /** The nearest folder above {@code path} that is installed, or that has it in one of a game's usual folders. */
    static Optional<Path> holding(Path path) {
        return parent(path)
                .flatMap(above ->
                        isInstalled(above) || isUsualFolder(path, above) ? Optional.of(above) : holding(above));
    }

    /** Those in {@code models/players} and {@code gfx/env} only share the names of a game's own folders. */
    private static boolean isUsualFolder(Path path, Path above) {
        return GameNames.FOLDERS.contains(name(path))
                && !Set.of("gfx", "models", "textures").contains(name(above));
    }

    /** Whether the archives in the folder belong together. Those in a folder of downloads do not. */
    public static boolean isInstalled(Path folder) {
        return isBase(folder)
                || !below(folder).isEmpty()
                || landmarks(folder).stream().anyMatch(GameFolders::isFirstPak);
    }

    static boolean holdsGameData(Path folder) {
        return children(folder).stream()
                .map(GameFolders::name)
                .anyMatch(name -> name.equals("maps") || name.matches(".*\\.(pak|pk3|pk3dir)"));
    }

    public static Optional<Path> baseIn(Path folder) {
        List<Path> children = landmarks(folder);
        return GameNames.BASES.stream()
                .flatMap(base -> children.stream().filter(child -> name(child).equals(base)))
                .filter(Files::isDirectory)
                .findFirst();
    }

    /** Sorted; none if the folder cannot be listed, since that only ends a guess. */
    public static List<Path> children(Path folder) {
        try (Stream<Path> listing = Files.list(folder)) {
            return listing.sorted().toList();
        } catch (IOException | UncheckedIOException e) {
            return List.of();
        }
    }

    /** The last name of the path, in lower case. */
    public static String name(Path path) {
        return Ascii.toLowerCase(String.valueOf(absolute(path).getFileName()));
    }

    /** As the user spelled it, where the spelling reaches that far. */
    static Optional<Path> parent(Path path) {
        Path normal = path.normalize();
        boolean spelled = normal.getParent() != null && !normal.endsWith("..");
        return Optional.ofNullable((spelled ? normal : absolute(path)).getParent());
    }

    /** The children that mark a game: a base game's folder, or a first PAK. */
    private static List<Path> landmarks(Path folder) {
        var listing = new Listing(folder, absolute(folder), folder.toFile().lastModified());
        List<Path> known = CROWDED_FOLDERS.getIfPresent(listing);
        if (known != null) {
            return known;
        }
        List<Path> children = children(folder);
        List<Path> landmarks = children.stream()
                .filter(child -> isBase(child) || isFirstPak(child))
                .toList();
        if (children.size() >= CROWDED) {
            CROWDED_FOLDERS.put(listing, landmarks);
        }
        return landmarks;
    }

    private static boolean isFirstPak(Path file) {
        return name(file).equals("pak0.pak") || name(file).equals("pak0.pk3");
    }

    private static boolean isBase(Path folder) {
        return GameNames.BASES.contains(name(folder));
    }

    private static Path absolute(Path path) {
        return path.toAbsolutePath().normalize();
    }
}
