package org.quadkit.formats.archive;

import static org.quadkit.formats.internal.GameNames.isMacAttributes;

import com.google.common.base.Ascii;
import com.google.common.collect.ListMultimap;
import com.google.common.collect.Multimaps;
import java.io.IOException;
import java.nio.channels.SeekableByteChannel;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.quadkit.formats.FormatException;
import org.quadkit.formats.Warnings;
import org.quadkit.formats.internal.Failures;
import org.quadkit.formats.internal.GameNames;
import org.quadkit.formats.internal.Unsupported;

/**
 * Finds the game files in a downloaded archive: in a subfolder of any name, in PAKs and PK3s there, or in nested
 * archives.
 */
final class Download {
    static final int MAX_LEVELS = 4;

    /** Each holds a file open. */
    private static final int MAX_ARCHIVES = 512;
    /** In characters. Testing every prefix of a long name would take quadratic time. */
    private static final int LONGEST_ROOT = 1024;

    private static final Pattern ARCHIVE_NAME =
            Pattern.compile("\\.(pak|pk3|zip|7z|tar|tgz|tbz2?|txz|(tar|pak|pk3)\\.(gz|bz2|xz))$");
    private static final Pattern PAK_NUMBER = Pattern.compile("(?:^|/)pak(\\d{1,9})\\.pak$");

    /** As in a game folder, lowest priority first. */
    private static final Comparator<Entry> LOAD_ORDER = Comparator.comparing((Entry entry) -> !isPak(entry))
            .thenComparingInt(Download::pakNumber)
            .thenComparing(entry -> Ascii.toUpperCase(entry.name()));

    private final Warnings warnings;
    private final Budget budget;
    private final Map<Entry, Boolean> selfExtractors = new HashMap<>();
    private int opened;

    private Download(Budget budget, Warnings warnings) {
        this.budget = budget;
        this.warnings = warnings;
    }

    /** The archive's game folders and nested archives, highest priority first. */
    static List<Archive> mount(Archive archive, Warnings warnings) {
        return archive instanceof ListedArchive listed
                ? new Download(listed.budget(), warnings).mount(listed, 0)
                : List.of(archive);
    }

    private List<Archive> mount(ListedArchive archive, int level) {
        if (isLoadedAsItIs(archive)) {
            return List.of(archive);
        }
        Set<String> roots = new HashSet<>();
        archive.entries().forEach(entry -> root(entry).ifPresent(roots::add));
        ListMultimap<String, Entry> byRoot = Multimaps.index(archive.entries(), entry -> nearestRoot(entry, roots));
        List<Archive> mounted = new ArrayList<>();
        for (String root : inOrder(roots)) {
            mounted.addAll(mountRoot(archive, root, byRoot.get(root), level));
        }
        // Files at the top that belong to no game, such as a readme, must not hide a game's.
        if (!roots.contains("")) {
            Collections.rotate(mounted, -1);
        }
        return mounted;
    }

    /** The top first, and a base game after the mods. */
    private static List<String> inOrder(Set<String> roots) {
        List<String> mods = new ArrayList<>(List.of(""));
        List<String> bases = new ArrayList<>();
        for (String root : new TreeSet<>(roots).tailSet("", false)) {
            String folder = root.substring(root.lastIndexOf('/', root.length() - 2) + 1, root.length() - 1);
            (GameNames.BASES.contains(folder) ? bases : mods).add(root);
        }
        mods.addAll(bases);
        return mods;
    }

    private List<Archive> mountRoot(ListedArchive archive, String root, List<Entry> entries, int level) {
        List<Archive> mounted = new ArrayList<>();
        Set<Entry> loose = new LinkedHashSet<>(entries);
        List<Entry> inner = entries.stream()
                .filter(this::isArchive)
                .sorted(LOAD_ORDER.reversed())
                .toList();
        for (Entry entry : inner) {
            try {
                mounted.addAll(mount(open(entry, level + 1), level + 1));
                loose.remove(entry);
            } catch (FormatException e) {
                Failures.report(entry.location(), e, "it stays unopened", warnings);
            }
        }
        boolean looseWins = inner.stream().noneMatch(Download::isPak);
        mounted.add(looseWins ? 0 : mounted.size(), archive.part(root, loose));
        return mounted;
    }

    private ListedArchive open(Entry entry, int level) throws FormatException {
        if (level > MAX_LEVELS) {
            throw Unsupported.pastLimit(entry.location(), "lies more than " + MAX_LEVELS + " archives deep");
        }
        if (++opened > MAX_ARCHIVES) {
            throw Unsupported.pastLimit(entry.location(), "is past the limit of " + MAX_ARCHIVES + " archives in one");
        }
        return ArchiveReaders.open(entry.location(), Spool.of(entry, budget), budget, warnings);
    }

    /**
     * Whether it is a PAK, a WAD or a PK3 with the standard layout, in which engines do not look for nested archives.
     */
    private static boolean isLoadedAsItIs(Archive archive) {
        String name = Names.key(archive.location());
        return name.endsWith(".pak")
                || archive.entries().stream().anyMatch(entry -> entry.lumpType().isPresent())
                || (name.endsWith(".pk3")
                        && archive.entries().stream().anyMatch(entry -> GameNames.FOLDERS.contains(topFolder(entry))));
    }

    /** The game folder that the entry's path implies, as a key that is empty or ends in a slash. */
    private Optional<String> root(Entry entry) {
        String key = Names.key(entry.name());
        if (isMacAttributes(key)) {
            return Optional.empty();
        }
        if (isArchive(entry)) {
            return Optional.of(key.substring(0, key.lastIndexOf('/') + 1));
        }
        // A wrapper folder may itself be named "maps", so for a BSP use the last "maps" in the path.
        int start = key.endsWith(".bsp") ? key.lastIndexOf("/maps/") + 1 : 0;
        for (int end = key.indexOf('/', start); end >= 0; start = end + 1, end = key.indexOf('/', start)) {
            if (GameNames.FOLDERS.contains(key.substring(start, end))) {
                return Optional.of(key.substring(0, start));
            }
        }
        return Optional.empty();
    }

    private String nearestRoot(Entry entry, Set<String> roots) {
        String key = Names.key(entry.name());
        Optional<String> own = root(entry);
        if (own.isPresent() && (isArchive(entry) || key.endsWith(".bsp"))) {
            return own.get();
        }
        for (int end = key.lastIndexOf('/', LONGEST_ROOT); end >= 0; end = key.lastIndexOf('/', end - 1)) {
            String folder = key.substring(0, end + 1);
            // A nested archive among the maps or textures must not make their folder a game root of its own.
            if (roots.contains(folder)
                    && (own.isEmpty() || folder.equals(own.get()) || key.startsWith("maps/", folder.length()))) {
                return folder;
            }
        }
        return "";
    }

    private static String topFolder(Entry entry) {
        String key = Names.key(entry.name());
        return key.substring(0, Math.max(0, key.indexOf('/')));
    }

    private boolean isArchive(Entry entry) {
        String key = Names.key(entry.name());
        return !isMacAttributes(key)
                && (ARCHIVE_NAME.matcher(key).find()
                        || (key.endsWith(".exe") && selfExtractors.computeIfAbsent(entry, this::isSelfExtractor)));
    }

    private boolean isSelfExtractor(Entry program) {
        try (SeekableByteChannel channel = Spool.of(program, budget)) {
            return PrefixedArchive.find(channel).isPresent();
        } catch (IOException toldWhenItIsRead) {
            return false;
        }
    }

    private static boolean isPak(Entry entry) {
        return Names.key(entry.name()).endsWith(".pak");
    }

    private static int pakNumber(Entry entry) {
        Matcher number = PAK_NUMBER.matcher(Names.key(entry.name()));
        return number.find() ? Integer.parseInt(number.group(1)) : -1;
    }
}
