package org.quadkit.converters.internal.source;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import com.google.common.base.Ascii;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.quadkit.formats.Warnings;
import org.quadkit.formats.internal.GameNames;

/** The folders that the engine searches above and below a game folder, each list with the strongest first. */
record FolderStack(List<Path> above, Path game, List<Path> below) {
    private static final Pattern COMPANION = Pattern.compile("_(addon|hd|downloads)$");
    private static final Pattern FALLBACK = Pattern.compile("(?im)^[ \\t]*fallback_dir[ \\t]+\"?([^\"\\s]+)");
    private static final int MAX_DESCRIPTION_BYTES = 1 << 16;

    /** For most games there are only those below. */
    static FolderStack of(Path game, Warnings warnings) {
        if (!GameNames.isHalfLife(game)) {
            return new FolderStack(List.of(), game, GameFolders.below(game));
        }
        String name = GameFolders.name(game);
        String mod = COMPANION.matcher(name).replaceFirst("");
        List<Path> siblings =
                GameFolders.parent(game).map(GameFolders::children).orElse(List.of());
        List<String> names = new ArrayList<>(withCompanions(mod));
        names.add(mod + "_downloads");
        named(siblings, mod)
                .flatMap(folder -> fallback(folder, warnings))
                .ifPresent(fallback -> names.addAll(withCompanions(fallback)));
        names.addAll(withCompanions("valve"));
        // A companion that is opened by name comes first, since its files are the ones that were asked for.
        int own = name.equals(mod) ? names.indexOf(mod) : 0;
        return new FolderStack(
                folders(siblings, names.stream().limit(own)),
                game,
                folders(siblings, names.stream().distinct().skip(own).filter(other -> !other.equals(name))));
    }

    List<Path> all() {
        return Stream.of(above, List.of(game), below).flatMap(List::stream).toList();
    }

    List<Path> others() {
        return Stream.concat(above.stream(), below.stream()).toList();
    }

    private static List<String> withCompanions(String name) {
        return List.of(name + "_addon", name + "_hd", name);
    }

    private static List<Path> folders(List<Path> siblings, Stream<String> names) {
        return names.flatMap(name -> named(siblings, name).stream())
                .filter(Files::isDirectory)
                .toList();
    }

    private static Optional<Path> named(List<Path> paths, String name) {
        return paths.stream()
                .filter(path -> GameFolders.name(path).equals(name))
                .findFirst();
    }

    private static Optional<String> fallback(Path mod, Warnings warnings) {
        List<Path> files = GameFolders.children(mod);
        Optional<Path> description = named(files, "gameinfo.txt").or(() -> named(files, "liblist.gam"));
        return description.filter(Files::isRegularFile).flatMap(file -> {
            try (InputStream in = Files.newInputStream(file)) {
                Matcher key = FALLBACK.matcher(new String(in.readNBytes(MAX_DESCRIPTION_BYTES), ISO_8859_1));
                return key.find() ? Optional.of(Ascii.toLowerCase(key.group(1))) : Optional.empty();
            } catch (IOException e) {
                warnings.warn(file.toString(), "cannot be read; its fallback_dir, if any, is not searched");
                return Optional.empty();
            }
        });
    }
}
