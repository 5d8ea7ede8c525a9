package org.quadkit.converters.internal.importer.bsp;

import com.google.common.base.Ascii;
import com.google.common.base.CharMatcher;
import com.google.common.base.Splitter;
import com.google.common.collect.Lists;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.quadkit.formats.archive.Archive;
import org.quadkit.formats.archive.Entry;
import org.quadkit.formats.archive.SearchPath;
import org.quadkit.formats.entity.Entity;
import org.quadkit.formats.image.Miptex;

/** The WADs in which a map's textures may lie. Each is opened when it is first needed. */
public final class Wads {
    private static final String ENDING = ".wad";
    private static final List<String> FOLDERS = List.of("", "wads/", "gfx/", "maps/");

    private final MapAssets assets;
    /** The strongest first. */
    private final List<String> named;

    /** Those of them that the game has. */
    private final List<Entry> located;

    private final Map<String, Optional<Archive>> opened = new HashMap<>();
    private @Nullable List<Entry> lying;

    Wads(Entity worldspawn, MapAssets assets) {
        this.assets = assets;
        named = namedBy(worldspawn);
        located = named.stream()
                .flatMap(name -> locate(assets.path(), name).stream())
                .distinct()
                .toList();
    }

    /** The strongest first. The {@code wad} key holds paths on the author's disk, of which only the last parts count. */
    public static List<String> namedBy(Entity worldspawn) {
        String key = worldspawn.get("wad").or(() -> worldspawn.get("_wad")).orElse("");
        return Lists.reverse(Splitter.on(';')
                .trimResults()
                .omitEmptyStrings()
                .splitToStream(key)
                .map(Wads::baseName)
                .map(name -> Ascii.toLowerCase(name).endsWith(ENDING) ? name : name + ENDING)
                .toList());
    }

    /** From the WADs that the map names; a later one wins. */
    Optional<Miptex> inNamed(String texture) {
        return search(located, texture);
    }

    /** From any WAD of the game, since compilers and tools often strip the key. */
    Optional<Miptex> inAny(String texture) {
        if (lying == null) {
            lying = assets.path().entries("", ENDING).stream()
                    .filter(wad -> FOLDERS.stream()
                            .anyMatch(folder -> Ascii.equalsIgnoreCase(wad.name(), folder + baseName(wad.name()))))
                    .toList();
        }
        return search(lying, texture);
    }

    /** Those that the map names and the game lacks. */
    List<String> missing() {
        return Lists.reverse(named).stream()
                .distinct()
                .filter(name -> locate(assets.path(), name).isEmpty())
                .toList();
    }

    public static Optional<Entry> locate(SearchPath path, String name) {
        return FOLDERS.stream()
                .flatMap(folder -> path.find(folder + name).stream())
                .findFirst();
    }

    private Optional<Miptex> search(List<Entry> wads, String texture) {
        for (Entry wad : wads) {
            Optional<Miptex> found = opened.computeIfAbsent(
                            wad.location(),
                            location -> assets.read(wad, (file, content) -> Archive.open(wad, assets.warnings())))
                    .flatMap(archive -> archive.find(texture))
                    .flatMap(lump -> assets.read(lump, (file, content) -> Miptex.read(lump, assets.warnings())))
                    .filter(miptex -> miptex.indices().isPresent());
            if (found.isPresent()) {
                return found;
            }
        }
        return Optional.empty();
    }

    private static String baseName(String path) {
        return path.substring(CharMatcher.anyOf("/\\:").lastIndexIn(path) + 1);
    }
}
