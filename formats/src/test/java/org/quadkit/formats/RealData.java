package org.quadkit.formats;

import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds real game data. Where it is absent a test is skipped, except in CI, where it fails. */
public final class RealData {
    /** Those of version 0.8.8. */
    private static final List<String> OPEN_ARENA_ARCHIVES = List.of(
            "pak0.pk3",
            "pak1-maps.pk3",
            "pak2-players.pk3",
            "pak2-players-mature.pk3",
            "pak4-textures.pk3",
            "pak5-TA.pk3",
            "pak6-misc.pk3",
            "pak6-patch085.pk3",
            "pak6-patch088.pk3");

    private static @Nullable Path stockOpenArena;

    private RealData() {}

    /** The checkout. */
    public static Path root() {
        return Path.of(System.getProperty("quadkit.root", ".."))
                .toAbsolutePath()
                .normalize();
    }

    /** A path in the shared folder, such as {@code data/quake1/id1}. */
    public static Path shared(String relative) {
        return present(folder("QUADKIT_SHARED", root().resolveSibling("shared")).resolve(relative));
    }

    /** A game folder with OpenArena's own archives and nothing else, whatever else is installed beside them. */
    public static synchronized Path openArena() {
        if (stockOpenArena == null) {
            Path installed = folder("QUADKIT_OPENARENA", Path.of("/usr/lib/openarena/baseoa"));
            stockOpenArena = gather(OPEN_ARENA_ARCHIVES.stream()
                    .map(name -> present(installed.resolve(name)))
                    .toList());
        }
        return stockOpenArena;
    }

    /** Skips the test, or in CI fails it, unless the machine has what it needs. */
    public static void require(boolean available, String whatIsMissing) {
        if (System.getenv("CI") != null) {
            assertTrue(available, whatIsMissing);
        }
        assumeTrue(available, whatIsMissing);
    }

    private static Path gather(List<Path> archives) {
        try {
            Path install = Files.createTempDirectory("quadkit-openarena");
            install.toFile().deleteOnExit();
            Path game = Files.createDirectory(install.resolve("baseoa"));
            game.toFile().deleteOnExit();
            for (Path archive : archives) {
                Path link = game.resolve(String.valueOf(archive.getFileName()));
                link.toFile().deleteOnExit();
                try {
                    Files.createSymbolicLink(link, archive.toAbsolutePath());
                } catch (FileSystemException needsPrivilegesOnWindows) {
                    Files.copy(archive, link);
                }
            }
            return game;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Path folder(String variable, Path usual) {
        String chosen = System.getenv(variable);
        return chosen == null ? usual : Path.of(chosen);
    }

    private static Path present(Path path) {
        require(Files.exists(path), "no game data at " + path);
        return path;
    }
}
