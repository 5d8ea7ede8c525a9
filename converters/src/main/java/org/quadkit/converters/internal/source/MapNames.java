package org.quadkit.converters.internal.source;

import com.google.common.base.Ascii;
import com.google.common.io.Files;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.quadkit.formats.FileKind;
import org.quadkit.formats.FormatException;
import org.quadkit.formats.archive.Entry;
import org.quadkit.formats.archive.SearchPath;
import org.quadkit.formats.internal.Failures;
import org.quadkit.formats.internal.GameNames;

/** Matches the names that users type against the maps that there are. */
public final class MapNames {
    public static final String ENDING = ".bsp";

    private static final String FOLDER = "maps/";
    private static final int MAX_SUGGESTED = 5;
    private static final int MAX_LISTED = 100;

    private MapNames() {}

    /** Whether a file is named as a map. */
    public static boolean isMap(String name) {
        return Ascii.toLowerCase(name).endsWith(ENDING) && !GameNames.isMacAttributes(name);
    }

    /** The maps at any depth below a folder. */
    static List<Entry> under(SearchPath files, String folder) {
        return files.entries(folder, ENDING).stream()
                .filter(map -> isMap(map.name()))
                .toList();
    }

    /** A short name for each map by which it alone is found. Of {@code a.bsp} and {@code maps/a.bsp}, the first is {@code a~2}. */
    public static Map<Entry, String> distinct(List<Entry> maps) {
        Map<Entry, String> names = new HashMap<>();
        Set<String> taken = new HashSet<>();
        for (Entry map : maps.stream()
                .sorted(Comparator.comparingInt(
                        map -> shortName(map).length() - map.name().length()))
                .toList()) {
            String name = shortName(map);
            for (int copy = 2; !taken.add(key(name)); copy++) {
                name = shortName(map) + "~" + copy;
            }
            names.put(map, name);
        }
        return names;
    }

    /** The name without {@code maps/} and {@code .bsp}. */
    public static String shortName(Entry map) {
        return shortName(map.name());
    }

    /** The map of this name, or else the only one of this name in any folder. */
    public static Optional<Entry> find(List<Entry> maps, String name) {
        String wanted = key(name);
        List<Entry> inAnyFolder = maps.stream()
                .filter(map -> key(map.name()).endsWith("/" + wanted))
                .toList();
        return maps.stream()
                .filter(map ->
                        key(map.name()).equals(wanted) || key(map.storedName()).equals(wanted))
                .findFirst()
                .or(() -> inAnyFolder.size() == 1 ? Optional.of(inAnyFolder.get(0)) : Optional.empty());
    }

    /** The map that a whole path names, in a folder other than {@code maps}. */
    public static Optional<Entry> outsideMaps(SearchPath files, String path) {
        return files.find(path).filter(entry -> entry.name().matches("(?is)(?!maps/).+/.*\\.bsp"));
    }

    /** The names that {@code name} may be a typo for, or a part of; the likeliest first. */
    public static List<String> near(List<String> names, String name) {
        String wanted = key(name);
        int tolerated = Math.max(2, wanted.length() / 3);
        return names.stream()
                .filter(known -> key(known).contains(wanted) || distance(key(known), wanted) <= tolerated)
                .sorted(Comparator.comparingInt(known -> distance(key(known), wanted)))
                .limit(MAX_SUGGESTED)
                .toList();
    }

    /** The names in one line, cut short if there are very many. */
    public static String listed(List<String> names) {
        String more = names.size() > MAX_LISTED ? " and " + (names.size() - MAX_LISTED) + " more" : "";
        return names.stream().limit(MAX_LISTED).collect(Collectors.joining(", ")) + more;
    }

    /** The file name without its folder and extension. */
    static String stem(String name) {
        return Files.getNameWithoutExtension(name);
    }

    private static String shortName(String name) {
        String path = name.replace('\\', '/');
        String lower = Ascii.toLowerCase(path);
        return path.substring(
                lower.startsWith(FOLDER) ? FOLDER.length() : 0,
                path.length() - (lower.endsWith(ENDING) ? ENDING.length() : 0));
    }

    private static String key(String name) {
        return Ascii.toLowerCase(shortName(name));
    }

    /** The Levenshtein distance: how many characters must be added, dropped or changed. */
    public static int distance(String one, String other) {
        int[] row = new int[other.length() + 1];
        Arrays.setAll(row, j -> j);
        for (int i = 0; i < one.length(); i++) {
            int diagonal = row[0]++;
            for (int j = 0; j < other.length(); j++) {
                int changed = diagonal + (one.charAt(i) == other.charAt(j) ? 0 : 1);
                diagonal = row[j + 1];
                row[j + 1] = Math.min(changed, Math.min(row[j], row[j + 1]) + 1);
            }
        }
        return row[other.length()];
    }

    /** The kind of a map file. If it is no map that Quadkit reads, the error says what it is instead. */
    public static FileKind kindOfMap(Entry map) throws FormatException {
        byte[] start = map.readStart(FileKind.START_SIZE);
        FileKind kind = FileKind.of(start);
        if (kind.family() != FileKind.Family.MAP) {
            throw Failures.unexpected(map.location(), start, "a map that Quadkit opens");
        }
        return kind;
    }
}
