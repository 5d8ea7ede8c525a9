package org.quadkit.formats;

import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;

/** Finds real game data. Where it is absent a test is skipped, except in CI, where it fails. */
public final class RealData {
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

    /** OpenArena's game folder. */
    public static Path openArena() {
        return present(folder("QUADKIT_OPENARENA", Path.of("/usr/lib/openarena/baseoa")));
    }

    /** Skips the test, or in CI fails it, unless the machine has what it needs. */
    public static void require(boolean available, String whatIsMissing) {
        if (System.getenv("CI") != null) {
            assertTrue(available, whatIsMissing);
        }
        assumeTrue(available, whatIsMissing);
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
