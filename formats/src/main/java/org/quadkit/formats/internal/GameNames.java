package org.quadkit.formats.internal;

import com.google.common.base.Ascii;
import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableSet;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;

/** The folder names by which a game is known, in lower case. */
public final class GameNames {
    /** The folders of the base games. */
    public static final ImmutableList<String> BASES = ImmutableList.of("id1", "baseq3", "baseoa", "baseq2", "valve");

    /** The folders at the top of a game. */
    public static final ImmutableSet<String> FOLDERS = ImmutableSet.of(
            "maps",
            "progs",
            "gfx",
            "textures",
            "models",
            "scripts",
            "env",
            "pics",
            "sound",
            "sprites",
            "levelshots",
            "players");

    private GameNames() {}

    /** Whether the name is that of an AppleDouble file, which macOS leaves beside each file that it copies. */
    public static boolean isMacAttributes(String name) {
        return name.startsWith("._", Math.max(name.lastIndexOf('/'), name.lastIndexOf('\\')) + 1);
    }

    /** Whether a game folder is Half-Life's or a mod of it: by its name, its description, or the base beside it. */
    public static boolean isHalfLife(Path folder) {
        Path absolute = folder.toAbsolutePath().normalize();
        String name = Ascii.toLowerCase(String.valueOf(absolute.getFileName()));
        if (BASES.contains(name)) {
            return name.equals("valve");
        }
        return Files.isRegularFile(absolute.resolve("liblist.gam"))
                || BASES.stream()
                        .filter(base -> Files.isDirectory(absolute.resolveSibling(base)))
                        .findFirst()
                        .equals(Optional.of("valve"));
    }
}
