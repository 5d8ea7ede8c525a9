package org.quadkit.converters.internal.source;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Streams;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/** Where games are installed, and which install an engine lays a user's own folder over. */
public final class InstallFolders {
    public static final ImmutableList<String> STEAM_IN_HOME = ImmutableList.of(
            ".steam/steam",
            ".steam/root",
            ".local/share/Steam",
            ".var/app/com.valvesoftware.Steam/.local/share/Steam",
            ".var/app/com.valvesoftware.Steam/.steam/steam",
            ".var/app/com.valvesoftware.Steam/data/Steam",
            "snap/steam/common/.local/share/Steam",
            "Library/Application Support/Steam");
    public static final ImmutableList<String> PARENTS_IN_HOME = ImmutableList.of(
            "",
            "GOG Games",
            "Games",
            "games",
            "Games/Heroic",
            "Games/gog",
            ".local/share",
            ".wine/drive_c/GOG Games",
            "Applications",
            "Library/Application Support");
    public static final ImmutableList<String> PARENTS_IN_ROOT = ImmutableList.of(
            "usr/lib",
            "usr/lib/games",
            "usr/share/games",
            "usr/share",
            "usr/local/games",
            "usr/local/share/games",
            "opt",
            "Applications");
    private static final ImmutableList<String> PARENTS_ON_WINDOWS = ImmutableList.of(
            "Program Files (x86)", "Program Files", "Program Files (x86)/Steam/steamapps/common", "GOG Games", "Games");

    /** Where ioquake3 and OpenArena keep downloads and settings, below the user's home, and each one's base game. */
    private static final ImmutableMap<String, String> USER_FOLDERS = ImmutableMap.of(
            ".q3a", "baseq3",
            ".local/share/Quake3", "baseq3",
            "Library/Application Support/Quake3", "baseq3",
            "AppData/Roaming/Quake3", "baseq3",
            ".openarena", "baseoa",
            "Library/Application Support/OpenArena", "baseoa",
            "AppData/Roaming/OpenArena", "baseoa");

    private InstallFolders() {}

    /** The install folder that the engine searches after {@code folder}, if that is a user's and there is one. */
    static Optional<Path> below(Path folder) {
        Path absolute = folder.toAbsolutePath().normalize();
        return USER_FOLDERS.entrySet().stream()
                .filter(usual -> absolute.endsWith(usual.getKey()))
                .flatMap(usual -> parents(absolute.resolve(usual.getKey().replaceAll("[^/]+", ".."))
                                .normalize())
                        .flatMap(parent -> GameFolders.children(parent).stream())
                        .filter(install -> !install.equals(absolute)
                                && Files.isRegularFile(
                                        install.resolve(usual.getValue()).resolve("pak0.pk3"))))
                .findFirst();
    }

    private static Stream<Path> parents(Path home) {
        return Streams.concat(
                PARENTS_IN_HOME.stream().map(home::resolve),
                STEAM_IN_HOME.stream().map(steam -> home.resolve(steam).resolve("steamapps/common")),
                Stream.concat(PARENTS_IN_ROOT.stream(), PARENTS_ON_WINDOWS.stream())
                        .map(Objects.requireNonNull(home.getRoot())::resolve));
    }
}
