package org.quadkit.window.internal.library;

import com.google.common.base.Ascii;
import com.google.common.collect.Maps;
import java.io.IOException;
import java.nio.file.FileVisitOption;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.quadkit.formats.internal.Endings;

/** The size and date, at one moment, of each file that a scene could be made from. */
record WatchedFiles(Map<Path, Stamp> stamps) {
    private static final int MAX_DEPTH = 8;
    private static final Set<String> FOLDERS =
            Set.of("maps", "scripts", "textures", "gfx", "env", "pics", "models", "progs", "sprites", "players");
    private static final Endings ENDINGS = Endings.ASSETS.and(
            Endings.of(".bsp", ".lit", ".ent", ".pts", ".lin", ".shader", ".skin", ".wad", ".pak", ".pk3", ".zip"));

    record Stamp(long size, FileTime modified) {}

    /** Each root is a file, or a folder in which a game would look. */
    static WatchedFiles in(Collection<Path> searchRoots, String mapName) {
        Map<Path, Stamp> stamps = new HashMap<>();
        for (Path root : searchRoots) {
            try {
                Files.walkFileTree(
                        root, Set.of(FileVisitOption.FOLLOW_LINKS), MAX_DEPTH, new Visitor(root, mapName, stamps));
            } catch (IOException unreadable) {
                // Its files count as gone, and as changed when they are back.
            }
        }
        return new WatchedFiles(stamps);
    }

    /** The names of the files that are new or different. */
    List<String> writtenSince(WatchedFiles earlier) {
        return Maps.filterEntries(stamps, file -> !file.getValue().equals(earlier.stamps.get(file.getKey())))
                .keySet()
                .stream()
                .map(WatchedFiles::name)
                .toList();
    }

    /** The window's screenshots and the game's own config.cfg are written while one watches. */
    private static boolean isAsset(Path file) {
        return name(file).equals("animation.cfg")
                || (ENDINGS.matches(name(file)) && !name(file).startsWith("quadkit-"));
    }

    private static String name(Path path) {
        return Ascii.toLowerCase(String.valueOf(path.getFileName()));
    }

    private static final class Visitor extends SimpleFileVisitor<Path> {
        private final Path root;
        private final String mapName;
        private final Map<Path, Stamp> stamps;

        Visitor(Path root, String mapName, Map<Path, Stamp> stamps) {
            this.root = root;
            this.mapName = Ascii.toLowerCase(mapName);
            this.stamps = stamps;
        }

        @Override
        public FileVisitResult preVisitDirectory(Path folder, BasicFileAttributes attributes) {
            boolean foreign =
                    root.equals(folder.getParent()) && !FOLDERS.contains(name(folder)) && !mapName.equals(name(folder));
            return foreign ? FileVisitResult.SKIP_SUBTREE : FileVisitResult.CONTINUE;
        }

        @Override
        public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
            if (file.equals(root) || isAsset(file)) {
                stamps.put(file, new Stamp(attributes.size(), attributes.lastModifiedTime()));
            }
            return FileVisitResult.CONTINUE;
        }

        @Override
        public FileVisitResult visitFileFailed(Path file, IOException failure) {
            return FileVisitResult.CONTINUE;
        }
    }
}
