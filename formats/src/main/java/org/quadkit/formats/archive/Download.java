package org.quadkit.formats.archive;

import com.google.common.base.Ascii;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.quadkit.formats.FormatException;
import org.quadkit.formats.Warnings;
import org.quadkit.formats.internal.Failures;
import org.quadkit.formats.internal.GameNames;

/**
 * Finds the game files in an archive as people pass them round: in a subfolder of any name, in PAKs and PK3s there,
 * or in further archives.
 */
final class Download {
    static final int MOST_LEVELS = 4;

    /** Each holds a file open. */
    private static final int MOST_ARCHIVES = 512;
    /** In characters. Trying every folder of a long name would take the square of its length. */
    private static final int LONGEST_ROOT = 1024;

    private static final Pattern ARCHIVE_NAME =
            Pattern.compile("\\.(pak|pk3|zip|7z|tar|tgz|tbz2?|txz|(tar|pak|pk3)\\.(gz|bz2|xz))$");
    private static final Pattern PAK_NUMBER = Pattern.compile("(?:^|/)pak(\\d{1,9})\\.pak$");

    /** The top first, and a base game after the mods. */
    private static final Comparator<String> ROOT_ORDER = Comparator.comparing((String root) -> !root.isEmpty())
            .thenComparing(root -> GameNames.BASES.stream().anyMatch(base -> ("/" + root).endsWith("/" + base + "/")))
            .thenComparing(Comparator.naturalOrder());

    /** As in a game folder, weakest first. */
    private static final Comparator<Entry> LOAD_ORDER = Comparator.comparing((Entry entry) -> !isPak(entry))
            .thenComparingInt(Download::pakNumber)
            .thenComparing(entry -> Ascii.toUpperCase(entry.name()));

    private final Spool.Budget budget;
    private final Warnings warnings;
    private int opened;

    private Download(Spool.Budget budget, Warnings warnings) {
        this.budget = budget;
        this.warnings = warnings;
    }

    /** The archive's parts and the archives inside it, strongest first. */
    static List<Archive> mount(Archive archive, Spool.Budget budget, Warnings warnings) {
        return archive instanceof ListedArchive listed
                ? new Download(budget, warnings).mount(listed, 0)
                : List.of(archive);
    }

    private List<Archive> mount(ListedArchive archive, int level) {
        if (isLoadedAsItIs(archive)) {
            return List.of(archive);
        }
        Map<String, List<Entry>> byRoot = new TreeMap<>(ROOT_ORDER);
        byRoot.put("", new ArrayList<>());
        archive.entries().forEach(entry -> root(entry).ifPresent(root -> byRoot.putIfAbsent(root, new ArrayList<>())));
        for (Entry entry : archive.entries()) {
            byRoot.computeIfAbsent(nearestRoot(entry, byRoot.keySet()), root -> new ArrayList<>())
                    .add(entry);
        }
        List<Archive> mounted = new ArrayList<>();
        byRoot.forEach((root, entries) -> mounted.addAll(mountRoot(archive, root, entries, level)));
        // Files at the top that belong to no game, such as a readme, must not hide a game's.
        if (archive.entries().stream().noneMatch(entry -> root(entry).equals(Optional.of("")))) {
            Collections.rotate(mounted, -1);
        }
        return mounted;
    }

    private List<Archive> mountRoot(ListedArchive archive, String root, List<Entry> entries, int level) {
        List<Archive> mounted = new ArrayList<>();
        Set<Entry> loose = new LinkedHashSet<>(entries);
        List<Entry> inner = entries.stream()
                .filter(Download::isArchive)
                .sorted(LOAD_ORDER.reversed())
                .toList();
        for (Entry entry : inner) {
            try {
                mounted.addAll(mount(open(entry, level + 1), level + 1));
                loose.remove(entry);
            } catch (FormatException e) {
                warnings.warnOfLoss(entry.location(), Failures.without(entry.location(), e) + "; it stays unopened");
            }
        }
        boolean looseWins = inner.stream().noneMatch(Download::isPak);
        mounted.add(looseWins ? 0 : mounted.size(), archive.part(root, loose));
        return mounted;
    }

    private ListedArchive open(Entry entry, int level) throws FormatException {
        if (level > MOST_LEVELS) {
            throw new FormatException(entry.location(), "lies more than " + MOST_LEVELS + " archives deep");
        }
        if (++opened > MOST_ARCHIVES) {
            throw new FormatException(entry.location(), "is past the limit of " + MOST_ARCHIVES + " archives in one");
        }
        budget.requireRoom(entry.location(), entry.size());
        return ArchiveReaders.open(entry.location(), Spool.of(entry.location(), entry::open, budget), budget);
    }

    /** An engine looks no further into a PAK, a WAD or a well-made PK3. */
    private static boolean isLoadedAsItIs(Archive archive) {
        String name = Names.key(archive.location());
        return name.endsWith(".pak")
                || archive.entries().stream().anyMatch(entry -> entry.lumpType().isPresent())
                || (name.endsWith(".pk3")
                        && archive.entries().stream().anyMatch(entry -> GameNames.FOLDERS.contains(topFolder(entry))));
    }

    /** The game folder that the entry gives away, as a key that is empty or ends in a slash. */
    private static Optional<String> root(Entry entry) {
        String key = Names.key(entry.name());
        if (isMacAttributes(key)) {
            return Optional.empty();
        }
        int start = 0;
        for (int end = key.indexOf('/'); end >= 0; start = end + 1, end = key.indexOf('/', start)) {
            // A wrapper may be called "maps" too, but no game has maps below another of its folders.
            if (GameNames.FOLDERS.contains(key.substring(start, end))
                    && !isArchive(entry)
                    && !(key.endsWith(".bsp") && key.indexOf("/maps/", end) >= 0)) {
                return Optional.of(key.substring(0, start));
            }
        }
        return isArchive(entry) ? Optional.of(key.substring(0, start)) : Optional.empty();
    }

    private static String nearestRoot(Entry entry, Set<String> roots) {
        String key = Names.key(entry.name());
        Optional<String> own = root(entry).filter(root -> isArchive(entry) || key.endsWith(".bsp"));
        for (int end = key.lastIndexOf('/', LONGEST_ROOT);
                own.isEmpty() && end >= 0;
                end = key.lastIndexOf('/', end - 1)) {
            String folder = key.substring(0, end + 1);
            // An archive among the maps or textures must not take them out of their game.
            if (roots.contains(folder)
                    && root(entry)
                            .map(root -> folder.equals(root) || key.startsWith("maps/", folder.length()))
                            .orElse(true)) {
                return folder;
            }
        }
        return own.orElse("");
    }

    private static String topFolder(Entry entry) {
        String key = Names.key(entry.name());
        return key.substring(0, Math.max(0, key.indexOf('/')));
    }

    private static boolean isArchive(Entry entry) {
        String key = Names.key(entry.name());
        return ARCHIVE_NAME.matcher(key).find() && !isMacAttributes(key);
    }

    private static boolean isMacAttributes(String key) {
        return key.startsWith("._", key.lastIndexOf('/') + 1);
    }

    private static boolean isPak(Entry entry) {
        return Names.key(entry.name()).endsWith(".pak");
    }

    private static int pakNumber(Entry entry) {
        Matcher number = PAK_NUMBER.matcher(Names.key(entry.name()));
        return number.find() ? Integer.parseInt(number.group(1)) : -1;
    }
}
