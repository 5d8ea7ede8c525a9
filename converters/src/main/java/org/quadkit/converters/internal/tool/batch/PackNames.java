package org.quadkit.converters.internal.tool.batch;

import com.google.common.base.Splitter;
import com.google.common.collect.HashMultiset;
import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import com.google.common.collect.Multiset;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.quadkit.converters.internal.pack.Pack;
import org.quadkit.converters.internal.pack.content.Manifest;
import org.quadkit.formats.FormatException;

/** Chooses the name of each source's pack, so that no pack replaces that of another source, in this run or a later. */
final class PackNames {
    static final String ENDING = ".qpk";

    private static final Pattern SOURCE_ENDING = Pattern.compile("(?i)(?<=.)(\\.tar)?\\.[a-z0-9]{1,4}$");

    private final Path source;
    private final Path place;
    private final Path stem;
    private final boolean isFolder;
    private final Map<Path, Owner> owners = new HashMap<>();

    /** Whose a pack of an earlier run is. */
    private enum Owner {
        THIS_SOURCE,
        ANOTHER,
        UNKNOWN
    }

    private PackNames(Path source, Path place) {
        this.source = source;
        this.place = spellable(place);
        isFolder = Files.isDirectory(source);
        String bare = withoutEnding(String.valueOf(this.place.getFileName()));
        stem = isFolder || bare.matches("\\.+") ? this.place : this.place.resolveSibling(bare);
    }

    /** Old downloads have names whose bytes are no text in today's encoding. Those become ASCII, as in a URL. */
    private static Path spellable(Path place) {
        try {
            if (place.resolveSibling(String.valueOf(place.getFileName())).equals(place)) {
                return place;
            }
        } catch (InvalidPathException noText) {
            // The same case, under a locale that cannot even write what stands for those bytes.
        }
        return place.resolveSibling(Iterables.getLast(
                Splitter.on('/').omitEmptyStrings().split(place.toUri().getRawPath())));
    }

    /**
     * The pack of each source. Sources that would share one keep their endings, and are numbered if that does not
     * part them.
     *
     * @param places where each source would lie if it were copied to the output
     */
    static Map<Path, Path> of(Map<Path, Path> places) {
        List<PackNames> all = places.entrySet().stream()
                .map(each -> new PackNames(each.getKey(), each.getValue()))
                .toList();
        Multiset<String> stems = HashMultiset.create(Lists.transform(all, names -> key(names.stem)));
        Set<String> taken = new HashSet<>();
        Map<Path, Path> packs = new LinkedHashMap<>();
        for (PackNames names : all) {
            Path wanted = names.wanted(stems.count(key(names.stem)) > 1);
            if (taken.contains(key(wanted))) {
                // The stem of a.pak.gz is the whole name of a.pak.
                wanted = names.place;
            }
            Path free = wanted;
            for (int number = 2; names.owner(free) == Owner.ANOTHER || !taken.add(key(free)); number++) {
                free = wanted.resolveSibling(wanted.getFileName() + "~" + number);
            }
            packs.put(names.source, pack(free));
        }
        return packs;
    }

    /** A source keeps the pack that it has, whatever has come or gone beside it. */
    private Path wanted(boolean sharesStem) {
        return Stream.of(place, stem)
                .filter(name -> owner(name) == Owner.THIS_SOURCE)
                .findFirst()
                .orElse(sharesStem || owner(stem) == Owner.ANOTHER ? place : stem);
    }

    private Owner owner(Path name) {
        return owners.computeIfAbsent(name, unused -> owner(sourceFiles(pack(name))));
    }

    private Owner owner(List<String> files) {
        String own = key(String.valueOf(source.toAbsolutePath().normalize().getFileName()));
        if (isFolder) {
            // A pack does not name the folder that it came from, but it does name an archive.
            boolean ofNamesake = files.size() == 1
                    && key(withoutEnding(files.get(0))).equals(own)
                    && !Files.exists(source.resolve(files.get(0)));
            return ofNamesake ? Owner.ANOTHER : Owner.UNKNOWN;
        }
        if (files.stream()
                .anyMatch(file -> key(file.substring(file.lastIndexOf('/') + 1)).equals(own))) {
            return Owner.THIS_SOURCE;
        }
        return files.isEmpty() ? Owner.UNKNOWN : Owner.ANOTHER;
    }

    /** None if the pack is absent or damaged. */
    private static List<String> sourceFiles(Path pack) {
        try {
            Optional<Manifest> manifest = Pack.manifestOf(pack);
            return manifest.isPresent() ? List.copyOf(manifest.get().sources().keySet()) : List.of();
        } catch (FormatException damaged) {
            return List.of();
        }
    }

    private static Path pack(Path name) {
        return name.resolveSibling(name.getFileName() + ENDING);
    }

    private static String withoutEnding(String name) {
        return SOURCE_ENDING.matcher(name).replaceFirst("");
    }

    /** Some file systems tell neither cases nor the two spellings of an accent apart. */
    private static String key(Object name) {
        return Normalizer.normalize(name.toString(), Normalizer.Form.NFC).toLowerCase(Locale.ROOT);
    }
}
