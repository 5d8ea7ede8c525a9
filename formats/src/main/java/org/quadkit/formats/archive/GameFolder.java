package org.quadkit.formats.archive;

import com.google.common.base.Ascii;
import com.google.common.collect.Lists;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.quadkit.formats.FormatException;
import org.quadkit.formats.Warnings;
import org.quadkit.formats.internal.Failures;
import org.quadkit.formats.internal.GameNames;

/** Puts the archives and loose files of one game folder in the order of that game's engine. */
final class GameFolder {
    private static final int QUAKE2_PAKS = 100;
    private static final List<String> QUAKE2_ENDINGS = List.of(".pak", ".pk2", ".pk3", ".pkz", ".zip");

    private GameFolder() {}

    /** The folder's archives, highest priority first. */
    static List<Archive> mount(Path path, Warnings warnings) {
        Folder loose = new Folder(path, warnings);
        if (GameNames.isHalfLife(path)) {
            return mountAsXash(loose, warnings);
        }
        if (isQuake2(path, loose)) {
            return mountQuake2(loose, warnings);
        }
        List<Path> otherPaks = new ArrayList<>(endingIn(loose, ".pak"));
        // PAKs mean Quake or Quake II, where archives beat loose files; in ioquake3 it is the other way round.
        boolean looseWins = otherPaks.isEmpty();
        List<Path> numberedPaks = takeNumbered(otherPaks);

        List<Archive> archives = new ArrayList<>();
        open(endingIn(loose, ".pk3", ".pk3dir"), archives, warnings);
        open(numberedPaks, archives, warnings);
        archives.add(looseWins ? 0 : archives.size(), loose);
        for (Path pak : otherPaks) {
            warnings.warn(pak.toString(), "the game would not load a PAK of this name here; it is searched last");
        }
        open(otherPaks, archives, warnings);
        return archives;
    }

    /** As Yamagi: the numbered archives of each ending, then all others, each over those before it and the loose files. */
    private static List<Archive> mountQuake2(Folder loose, Warnings warnings) {
        List<Path> numbered = new ArrayList<>();
        List<Path> others = new ArrayList<>();
        for (String ending : QUAKE2_ENDINGS) {
            List<Path> found = new ArrayList<>(endingIn(loose, ending));
            for (int number = 0; number < QUAKE2_PAKS; number++) {
                named(found, "pak" + number + ending).ifPresent(numbered::add);
            }
            found.removeAll(numbered);
            others.addAll(found);
        }
        List<Archive> archives = new ArrayList<>();
        open(others, archives, warnings);
        open(numbered, archives, warnings);
        archives.add(loose);
        return archives;
    }

    /** Loose files beat PK3s, which beat PAKs of any name. */
    private static List<Archive> mountAsXash(Folder loose, Warnings warnings) {
        List<Archive> archives = new ArrayList<>(List.of(loose));
        open(endingIn(loose, ".pk3", ".pk3dir"), archives, warnings);
        open(endingIn(loose, ".pak"), archives, warnings);
        return archives;
    }

    /** Sorted as Quake III sorts, in upper case, which puts {@code _} after the letters. */
    private static List<Path> endingIn(Folder folder, String... endings) {
        return folder.children().stream()
                .filter(path -> !GameNames.isMacAttributes(key(path)))
                .filter(path -> List.of(endings).stream().anyMatch(key(path)::endsWith))
                .sorted(Comparator.comparing(path -> Ascii.toUpperCase(key(path))))
                .toList();
    }

    /** Removes and returns pak0, pak1 and so on, up to the first gap. */
    private static List<Path> takeNumbered(List<Path> paks) {
        List<Path> numbered = new ArrayList<>();
        for (int number = 0; number == numbered.size(); number++) {
            named(paks, "pak" + number + ".pak").ifPresent(numbered::add);
        }
        paks.removeAll(numbered);
        return numbered;
    }

    private static Optional<Path> named(List<Path> paths, String name) {
        return paths.stream().filter(path -> key(path).equals(name)).findFirst();
    }

    private static boolean isQuake2(Path path, Folder loose) {
        Path absolute = path.toAbsolutePath().normalize();
        return key(absolute).equals("baseq2")
                || (!key(absolute).equals("id1") && Files.isDirectory(absolute.resolveSibling("baseq2")))
                || loose.find("pics/colormap.pcx").isPresent();
    }

    private static void open(List<Path> weakestFirst, List<Archive> into, Warnings warnings) {
        for (Path path : Lists.reverse(weakestFirst)) {
            try {
                into.add(Archive.open(path, warnings));
            } catch (FormatException e) {
                Failures.report(path.toString(), e, "it is left out", warnings);
            }
        }
    }

    private static String key(Path path) {
        return Names.key(String.valueOf(path.getFileName()));
    }
}
