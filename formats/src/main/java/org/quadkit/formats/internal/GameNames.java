package org.quadkit.formats.internal;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableSet;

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
}
